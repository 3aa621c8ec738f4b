/** Decides what the graph view shows, and where, on a stage of a given size. */
import type {Analysis} from '../model.js';
import {clamp, type Point, type Size} from './canvas.js';

/** More would only hide the nodes, and freeze a machine without a graphics card. */
const MAX_DRAWN_LINKS = 3000;

const LABEL_TURNS = 7;

/** A stage less wide than this is a phone's. */
export const NARROW = 560;

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Scene {
  analysis: Analysis;
  size: Size;
  isolated: number | null;
  /** Each node's place before any zoom, from the top left of the stage. */
  points: Point[];
  radii: number[];
  /** What each block's nodes span. `null` for an empty block. */
  boxes: (Box | null)[];
  /** The nodes that are not faded, those that most deserve a label first. */
  ranked: number[];
  /** The links to draw: an even sample, if there are too many. */
  links: number[];
  /** How many links the sample stands for. */
  linkCount: number;
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function boxAround({x, y}: Point, halfWidth: number, halfHeight = halfWidth): Box {
  return {
    left: x - halfWidth,
    right: x + halfWidth,
    top: y - halfHeight,
    bottom: y + halfHeight
  };
}

function grow(box: Box | null, {x, y}: Point): Box {
  return {
    left: Math.min(box?.left ?? x, x),
    right: Math.max(box?.right ?? x, x),
    top: Math.min(box?.top ?? y, y),
    bottom: Math.max(box?.bottom ?? y, y)
  };
}

/** The part of the stage that is left for nodes beside the names of the blocks. */
function frameOf({placement}: Analysis, {width, height}: Size): Box {
  const narrow = width < NARROW;
  if (placement.layout === 'layered')
    return {left: narrow ? 82 : 116, right: width - 28, top: 30, bottom: height - 30};
  const [x, y] = placement.layout === 'ring' ? [narrow ? 20 : 110, 50] : [24, 24];
  return {left: x, right: width - x, top: y, bottom: height - y};
}

function fit(analysis: Analysis, size: Size): Point[] {
  const {x, y, layout} = analysis.placement;
  const points = Array.from(x, (_, node) => ({x: x[node], y: -y[node]}));
  const span = points.reduce(grow, null) as Box;
  const frame = frameOf(analysis, size);
  let scaleX = (frame.right - frame.left) / (span.right - span.left || 1);
  let scaleY = (frame.bottom - frame.top) / (span.bottom - span.top || 1);
  // Bands may be stretched to fill the stage, but discs must stay round.
  if (layout !== 'layered') scaleX = scaleY = Math.min(scaleX, scaleY);
  return points.map(point => ({
    x: (frame.left + frame.right + scaleX * (2 * point.x - span.left - span.right)) / 2,
    y: (frame.top + frame.bottom + scaleY * (2 * point.y - span.top - span.bottom)) / 2
  }));
}

function radiiOf({placement}: Analysis, {width, height}: Size): number[] {
  const {degrees} = placement.links;
  const room =
    placement.layout === 'layered' ? width * height : 0.8 * Math.min(width, height) ** 2;
  const least = clamp(0.05 * Math.sqrt(room / degrees.length), 0.9, 6);
  const most = clamp(2.4 * least, width < NARROW ? 4.5 : 6, 11);
  const highest = degrees.reduce((max, degree) => Math.max(max, degree), 1);
  return Array.from(
    degrees,
    degree => least + (most - least) * Math.sqrt(degree / highest)
  );
}

/** The blocks take turns with their best linked nodes, and the rest follow by links. */
function rank({blocks, placement}: Analysis, isolated: number | null): number[] {
  const {degrees} = placement.links;
  const nodes = [...degrees.keys()]
    .filter(node => isolated === null || blocks.blockOf[node] === isolated)
    .sort((a, b) => degrees[b] - degrees[a]);
  const seen = new Int32Array(blocks.k);
  const turns = new Int32Array(degrees.length);
  for (const node of nodes)
    turns[node] = Math.min(LABEL_TURNS, seen[blocks.blockOf[node]]++);
  return nodes.sort((a, b) => turns[a] - turns[b]);
}

/** Keeps the first and the last. */
export function evenSample<T>(items: T[], most: number): T[] {
  if (items.length <= most) return items;
  return Array.from(
    {length: most},
    (_, i) => items[Math.round((i * (items.length - 1)) / (most - 1))]
  );
}

export function buildScene(
  analysis: Analysis,
  size: Size,
  isolated: number | null
): Scene {
  const {blockOf, k} = analysis.blocks;
  const {sources, targets} = analysis.placement.links;
  const points = fit(analysis, size);
  const boxes = new Array<Box | null>(k).fill(null);
  blockOf.forEach((block, node) => (boxes[block] = grow(boxes[block], points[node])));

  const links: number[] = [];
  sources.forEach((source, link) => {
    const touches = blockOf[source] === isolated || blockOf[targets[link]] === isolated;
    if (isolated === null || touches) links.push(link);
  });
  return {
    analysis,
    size,
    isolated,
    points,
    radii: radiiOf(analysis, size),
    boxes,
    ranked: rank(analysis, isolated),
    links: evenSample(links, MAX_DRAWN_LINKS),
    linkCount: links.length
  };
}

/** The camera: where a place in the scene is now, and how much the nodes have grown. */
export interface Lens {
  project: (point: Point) => Point;
  growth: number;
}
