import {courseOf, type Analysis} from '../model.js';
import {blockColor, COURSE_COLORS, INK, mix, MUTED, PAPER, RULE} from '../theme.js';
import {blockName} from '../wording.js';
import {clamp, drawText, type Painter} from './canvas.js';

/** The share of a side that is split evenly, so that a tiny block can still be seen. */
const EVEN_SHARE = 0.25;

const STRIP = 7;

/** Along a side of length 1: where each block starts, and each node's middle and width. */
function arrange({blocks, placement}: Analysis): {
  starts: number[];
  middles: Float64Array;
  cells: number[];
} {
  const {degrees} = placement.links;
  const widths = blocks.sizes.map(
    size => EVEN_SHARE / blocks.k + ((1 - EVEN_SHARE) * size) / degrees.length
  );
  const starts = [0];
  for (const width of widths) starts.push(starts[starts.length - 1] + width);
  const cells = widths.map((width, block) => width / blocks.sizes[block]);

  const middles = new Float64Array(degrees.length);
  const seen = new Int32Array(blocks.k);
  for (const node of [...degrees.keys()].sort((a, b) => degrees[b] - degrees[a])) {
    const block = blocks.blockOf[node];
    middles[node] = starts[block] + (seen[block]++ + 0.5) * cells[block];
  }
  return {starts, middles, cells};
}

/** The adjacency matrix, sorted by block and then by degree. */
export function matrixPainter(analysis: Analysis): Painter {
  return (context, {width, height}) => {
    const {blocks, placement} = analysis;
    const {starts, middles, cells} = arrange(analysis);
    const side = Math.min(width - 84, height - 64);
    context.save();
    context.translate((width - side + 60) / 2, (height - side + 40) / 2);

    const spans = blocks.sizes.map((_, block) => ({
      start: side * starts[block],
      length: side * (starts[block + 1] - starts[block])
    }));
    spans.forEach((row, from) =>
      spans.forEach((column, to) => {
        if (courseOf(blocks, from, to) !== 'along') return;
        context.fillStyle = mix(blockColor(from, blocks.k), PAPER, 0.9);
        context.fillRect(column.start, row.start, column.length, row.length);
      })
    );

    context.fillStyle = RULE;
    for (const start of starts) {
      context.fillRect(side * start - 0.5, 0, 1, side);
      context.fillRect(0, side * start - 0.5, side, 1);
    }

    const {sources, targets} = placement.links;
    const dots = cells.map(cell =>
      Math.max(sources.length > 20_000 ? 1 : 2, 0.85 * side * cell)
    );
    context.globalAlpha = clamp(150 / Math.sqrt(sources.length), 0.4, 1);
    sources.forEach((source, link) => {
      const target = targets[link];
      const [from, to] = [blocks.blockOf[source], blocks.blockOf[target]];
      context.fillStyle = COURSE_COLORS[courseOf(blocks, from, to)];
      context.fillRect(
        side * middles[target] - dots[to] / 2,
        side * middles[source] - dots[from] / 2,
        dots[to],
        dots[from]
      );
    });
    context.globalAlpha = 1;

    spans.forEach(({start, length}, block) => {
      context.fillStyle = blockColor(block, blocks.k);
      context.fillRect(start, -STRIP - 3, length, STRIP);
      context.fillRect(-STRIP - 3, start, STRIP, length);
      if (length < 13) return;
      const [name, middle] = [blockName(blocks, block), start + length / 2];
      drawText(context, name, {x: -STRIP - 8, y: middle}, {align: 'right', color: INK});
      drawText(
        context,
        length < 48 ? String(block) : name,
        {x: middle, y: -STRIP - 13},
        {align: 'center'}
      );
    });
    drawText(context, 'to', {x: side / 2, y: -38}, {align: 'center', color: MUTED});
    drawText(context, 'from', {x: -STRIP - 8, y: -8}, {align: 'right', color: MUTED});
    context.restore();
  };
}
