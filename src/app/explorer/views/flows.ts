import {courseOf, type Blocks} from '../model.js';
import {blockColor, COURSE_COLORS, INK, mix, MUTED, PAPER} from '../theme.js';
import {blockName, count, percent} from '../wording.js';
import {clamp, drawArrow, drawDisc, drawText, toward} from './canvas.js';
import type {Painter, Point, Size} from './canvas.js';
import {boxAround, overlap, type Box} from './scene.js';

const MAX_ARROWS = 40;

/** A flow under this share of the largest is pale and has no figure. */
const MINOR = 0.04;

interface Flow {
  from: number;
  to: number;
  /** Of all edge weight, that within blocks included. */
  share: number;
}

/** The flows between blocks, the largest first. */
function flowsOf({flow}: Blocks): Flow[] {
  const total = flow.flat().reduce((sum, weight) => sum + weight, 0);
  return flow
    .flatMap((row, from) => row.map((weight, to) => ({from, to, share: weight / total})))
    .filter(({from, to, share}) => from !== to && share > 0)
    .sort((a, b) => b.share - a.share);
}

/** Stages go clockwise round a circle, and tiers up a line, as in the graph view. */
function placeBlocks(
  {k, cyclic}: Blocks,
  {width, height}: Size
): {centres: Point[]; radius: number} {
  const reach = Math.min(width, height) / 2 - 52;
  const centres = Array.from({length: k}, (_, block) => {
    const angle = (2 * Math.PI * block) / k;
    return cyclic
      ? {x: width / 2 + reach * Math.sin(angle), y: height / 2 - reach * Math.cos(angle)}
      : {x: width / 2, y: height - 46 - ((height - 92) * block) / Math.max(1, k - 1)};
  });
  const step = cyclic ? 2 * reach * Math.sin(Math.PI / k) : (height - 92) / (k - 1);
  return {centres, radius: clamp(0.29 * step, 2, 40)};
}

/** How far an arrow bends to its right, in pixels. */
function bendOf(blocks: Blocks, {from, to}: Flow, length: number, {width}: Size): number {
  if (blocks.cyclic) return -0.16 * length;
  if (to === from + 1) return 0;
  return Math.min(1.5 * length, (0.85 * width * Math.abs(to - from)) / (blocks.k - 1));
}

/** The block graph: a disc for each block, and an arrow as wide as each flow. */
export function flowsPainter(blocks: Blocks): Painter {
  return (context, size) => {
    const {centres, radius} = placeBlocks(blocks, size);
    const flows = flowsOf(blocks).slice(0, MAX_ARROWS);
    const arrows = flows.map(flow => {
      const [a, b] = [centres[flow.from], centres[flow.to]];
      const length = Math.hypot(b.x - a.x, b.y - a.y);
      const bend = bendOf(blocks, flow, length, size) / length;
      const via = {
        x: (a.x + b.x) / 2 - bend * (b.y - a.y),
        y: (a.y + b.y) / 2 + bend * (b.x - a.x)
      };
      const [from, to] = [a, b].map(end => toward(end, via, radius + 3));
      const against = courseOf(blocks, flow.from, flow.to) === 'against';
      return {
        from,
        via,
        to,
        share: flow.share,
        minor: flow.share < MINOR * flows[0].share,
        color: COURSE_COLORS[against ? 'against' : 'along']
      };
    });
    for (const arrow of arrows.toReversed()) {
      const width = Math.max(1, (0.4 * radius * arrow.share) / flows[0].share);
      drawArrow(context, arrow, width, mix(arrow.color, PAPER, arrow.minor ? 0.7 : 0.25));
    }

    const taken: Box[] = centres.map(centre => boxAround(centre, 0.8 * radius));
    for (const {from, via, to, share, color} of arrows.filter(({minor}) => !minor)) {
      const at = {x: (from.x + 2 * via.x + to.x) / 4, y: (from.y + 2 * via.y + to.y) / 4};
      if (at.x === from.x) at.x += 0.4 * radius + 18;
      const box = boxAround(at, 16, 8);
      if (taken.some(other => overlap(box, other))) continue;
      taken.push(box);
      context.fillStyle = PAPER;
      context.fillRect(box.left, box.top, 32, 16);
      drawText(context, percent(share), at, {align: 'center', weight: 700, color});
    }

    centres.forEach((centre, block) => {
      const color = blockColor(block, blocks.k);
      drawDisc(context, centre, radius, color);
      drawDisc(
        context,
        centre,
        radius - Math.min(3, radius / 2),
        mix(color, PAPER, 0.93)
      );
      if (radius < 8) return;
      const roomy = radius >= 30;
      const style = {align: 'center', maxWidth: 1.7 * radius} as const;
      const name = radius >= 22 ? blockName(blocks, block) : String(block);
      drawText(
        context,
        name,
        {...centre, y: centre.y - (roomy ? 6 : 0)},
        {...style, weight: 700, color: INK}
      );
      if (roomy)
        drawText(
          context,
          count(blocks.sizes[block], 'node'),
          {...centre, y: centre.y + 9},
          {...style, size: 11, color: MUTED}
        );
    });
  };
}
