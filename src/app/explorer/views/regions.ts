/** The tinted band or disc behind each block, its name, and arrows for the flow. */
import {blockColor, mix, MUTED, PAPER} from '../theme.js';
import {blockName, count} from '../wording.js';
import {clamp, drawArrow, drawDisc, drawText, toward} from './canvas.js';
import type {Context, Point} from './canvas.js';
import {boxAround, NARROW, overlap, type Box, type Lens, type Scene} from './scene.js';

const FLOW_COLOR = '#8d98a7';
const PADDING = 17;

interface Region extends Box {
  block: number;
  centre: Point;
  radius: number;
}

function regionsOf({analysis, boxes, size}: Scene, {project}: Lens): Region[] {
  const {layout} = analysis.placement;
  if (layout === 'forceAtlas2') return [];
  const padding = Math.min(PADDING, size.height / boxes.length / 5, size.width / 32);
  return boxes.flatMap((box, block) => {
    if (!box) return [];
    const {x: left, y: top} = project({x: box.left, y: box.top});
    const {x: right, y: bottom} = project({x: box.right, y: box.bottom});
    const centre = {x: (left + right) / 2, y: (top + bottom) / 2};
    const radius = Math.max(right - left, bottom - top) / 2 + padding;
    const band = {
      left: 8,
      right: size.width - 8,
      top: top - padding,
      bottom: bottom + padding
    };
    return [{block, centre, radius, ...band}];
  });
}

export function blockAt(scene: Scene, lens: Lens, {x, y}: Point): number | null {
  const hit = regionsOf(scene, lens).find(({top, bottom, centre, radius}) =>
    scene.analysis.placement.layout === 'layered'
      ? y >= top && y <= bottom
      : Math.hypot(x - centre.x, y - centre.y) <= radius
  );
  return hit?.block ?? null;
}

export function drawRegions(context: Context, scene: Scene, lens: Lens): void {
  const {blocks, placement} = scene.analysis;
  for (const {block, left, right, top, bottom, centre, radius} of regionsOf(
    scene,
    lens
  )) {
    const faded = scene.isolated !== null && scene.isolated !== block;
    const tint = mix(blockColor(block, blocks.k), PAPER, faded ? 0.97 : 0.89);
    if (placement.layout === 'ring') drawDisc(context, centre, radius, tint);
    else {
      context.fillStyle = tint;
      context.beginPath();
      context.roundRect(left, top, right - left, bottom - top, 8);
      context.fill();
    }
  }
}

/** Skipped where it would cover another name. Adds its own room to `taken`. */
function drawName(
  context: Context,
  scene: Scene,
  block: number,
  at: Point,
  taken: Box[]
): void {
  const {blocks} = scene.analysis;
  const narrow = scene.size.width < NARROW;
  const brief =
    scene.analysis.placement.layout === 'layered' && scene.size.height / blocks.k < 54;
  const [halfWidth, halfHeight] = [narrow ? 30 : 40, brief ? 8 : 16];
  const box = boxAround(at, halfWidth, halfHeight);
  if (taken.some(other => overlap(box, other))) return;
  taken.push(box);

  const color = mix(blockColor(block, blocks.k), '#000000', 0.3);
  const style = {align: 'center', maxWidth: 2 * halfWidth} as const;
  drawText(
    context,
    blockName(blocks, block),
    {x: at.x, y: at.y - (brief ? 0 : 6)},
    {...style, size: narrow ? 13 : 14, weight: 700, color}
  );
  if (brief) return;
  drawText(
    context,
    count(blocks.sizes[block], 'node'),
    {x: at.x, y: at.y + 8},
    {...style, size: 11, color: MUTED}
  );
}

function nameBands(
  context: Context,
  scene: Scene,
  regions: Region[],
  taken: Box[]
): void {
  const x = scene.size.width < NARROW ? 42 : 56;
  regions.forEach(({block, top, bottom}, index) => {
    if (bottom < 0 || top > scene.size.height) return;
    const y = (Math.max(top, 0) + Math.min(bottom, scene.size.height)) / 2;
    drawName(context, scene, block, {x, y}, taken);

    const gap = top - (regions[index + 1]?.bottom ?? top);
    if (gap < 30) return;
    const margin = Math.max(8, gap / 2 - 18);
    drawArrow(
      context,
      {from: {x, y: top - margin}, to: {x, y: top - gap + margin}},
      2.5,
      FLOW_COLOR
    );
  });
}

function nameDiscs(
  context: Context,
  scene: Scene,
  regions: Region[],
  taken: Box[]
): void {
  const {width, height} = scene.size;
  const mean = (axis: 'x' | 'y'): number =>
    regions.reduce((sum, {centre}) => sum + centre[axis], 0) / regions.length;
  const hub = {x: mean('x'), y: mean('y')};

  regions.forEach(({block, centre, radius}, index) => {
    const outward = toward(centre, hub, -1);
    let [dx, dy] = [outward.x - centre.x, outward.y - centre.y];
    // A phone has no room at the sides.
    if (width < NARROW) [dx, dy] = [0.3 * dx, dy > 0.01 ? 1 : -1];
    const at = {x: centre.x + dx * (radius + 38), y: centre.y + dy * (radius + 20)};
    if (centre.x > 0 && centre.x < width && centre.y > 0 && centre.y < height)
      drawName(
        context,
        scene,
        block,
        {x: clamp(at.x, 36, width - 36), y: clamp(at.y, 16, height - 16)},
        taken
      );

    const next = regions[index + 1] ?? (scene.analysis.blocks.cyclic ? regions[0] : null);
    if (next && regions.length > 2) drawStep(context, hub, {centre, radius}, next);
  });
}

/** An arrow from one disc to the next, outside the edges between them. */
function drawStep(
  context: Context,
  hub: Point,
  ...discs: Pick<Region, 'centre' | 'radius'>[]
): void {
  const [a, b] = discs;
  const middle = {x: (a.centre.x + b.centre.x) / 2, y: (a.centre.y + b.centre.y) / 2};
  const span = Math.hypot(a.centre.x - b.centre.x, a.centre.y - b.centre.y);
  const [radius, half] = [Math.max(a.radius, b.radius), Math.min(40, span / 7)];
  if (half < 10) return;
  const beside = (point: Point, distance: number): Point => {
    const shifted = toward(middle, hub, -distance);
    return {x: point.x + shifted.x - middle.x, y: point.y + shifted.y - middle.y};
  };
  const from = beside(toward(middle, a.centre, half), radius - 2);
  const to = beside(toward(middle, b.centre, half), radius - 2);
  drawArrow(context, {from, via: beside(middle, radius + half / 5), to}, 2.5, FLOW_COLOR);
}

/** Returns the room that the names take, for node labels to avoid. */
export function drawRegionNames(context: Context, scene: Scene, lens: Lens): Box[] {
  const taken: Box[] = [];
  const name = scene.analysis.placement.layout === 'ring' ? nameDiscs : nameBands;
  name(context, scene, regionsOf(scene, lens), taken);
  return taken;
}
