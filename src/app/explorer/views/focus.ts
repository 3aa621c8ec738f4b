import {courseOf} from '../model.js';
import type {Neighbours} from '../neighbours.js';
import {blockColor, COURSE_COLORS, INK, PAPER} from '../theme.js';
import {clamp, drawArrow, drawDisc, toward, type Context} from './canvas.js';
import {evenSample, type Lens, type Scene} from './scene.js';

const MAX_ARROWS = 400;

export interface Focus extends Neighbours {
  node: number;
}

/** Veils the graph and draws one node with its neighbours. Returns the nodes drawn. */
export function drawFocus(
  context: Context,
  {analysis: {blocks}, size, points, radii}: Scene,
  {project, growth}: Lens,
  focus: Focus
): number[] {
  context.fillStyle = `${PAPER}c8`;
  context.fillRect(0, 0, size.width, size.height);

  const [from, to] = [focus.from, focus.to].map(nodes => evenSample(nodes, MAX_ARROWS));
  const radiusOf = (node: number): number => Math.max(2, radii[node] * growth);
  const links = [
    ...from.map(node => [node, focus.node]),
    ...to.map(node => [focus.node, node])
  ];
  context.globalAlpha = clamp(6 / Math.sqrt(links.length), 0.25, 0.9);
  for (const [source, target] of links) {
    const start = project(points[source]);
    const end = toward(project(points[target]), start, radiusOf(target) + 1);
    const course = courseOf(blocks, blocks.blockOf[source], blocks.blockOf[target]);
    drawArrow(context, {from: start, to: end}, 1.2, COURSE_COLORS[course]);
  }
  context.globalAlpha = 1;

  const shown = [...new Set([focus.node, ...from, ...to])];
  for (const node of shown.toReversed()) {
    const at = project(points[node]);
    if (node === focus.node) drawDisc(context, at, radiusOf(node) + 2, INK);
    drawDisc(context, at, radiusOf(node), blockColor(blocks.blockOf[node], blocks.k));
  }
  return shown;
}
