import {findCycles, type Cycles} from './cycles.js';
import {courseOfLink, type Blocks, type Links} from './model.js';

export interface Breaks {
  /** Those on a cycle first. Then the heaviest, and of equal ones the furthest astray. */
  links: number[];
  /** How many lie on a cycle. Without them, the pattern's nodes have no cycle. */
  onCycle: number;
  /** How many of those stay within a tier. */
  withinTier: number;
  /** `null` for stages, which are meant to form a cycle. */
  cycles: Cycles | null;
}

function worstFirst(blocks: Blocks, links: Links, some: number[]): number[] {
  const {k, cyclic} = blocks;
  const {sources, targets, weights} = links;
  const place = blocks.level ?? blocks.blockOf;
  const astray = new Float64Array(some.length).map((_, at) => {
    const fall = place[sources[some[at]]] - place[targets[some[at]]];
    if (!cyclic) return fall;
    const fromNext = (fall + 1 + k) % k;
    return Math.min(fromNext, k - fromNext);
  });
  const heft = astray.map((_, at) => weights[some[at]]);
  return [...some.keys()]
    .sort((a, b) => heft[b] - heft[a] || astray[b] - astray[a])
    .map(at => some[at]);
}

/**
 * The links that break the pattern: those that leave a stage for any but the next, or that
 * run down the tiers. Tier, level and index put the nodes in one line, and every cycle has a
 * link that runs back along it. Such a link is a break within a tier too.
 */
export function findBreaks(blocks: Blocks, links: Links): Breaks {
  const {sources, targets} = links;
  const cycles = blocks.cyclic ? null : findCycles(blocks.blockOf, links);
  const {level} = blocks;
  const [onCycle, others]: number[][] = [[], []];
  let withinTier = 0;
  for (let link = 0; link < sources.length; link++) {
    const course = courseOfLink(blocks, links, link);
    if (course === 'along' || course === 'outside') continue;
    const [source, target] = [sources[link], targets[link]];
    const isOnCycle = cycles && cycles.componentOf[source] === cycles.componentOf[target];
    if (course === 'against') (isOnCycle ? onCycle : others).push(link);
    else if (
      isOnCycle &&
      ((level && level[source] - level[target]) || source - target) > 0
    ) {
      onCycle.push(link);
      withinTier++;
    }
  }
  return {
    links: [onCycle, others].flatMap(some => worstFirst(blocks, links, some)),
    onCycle: onCycle.length,
    withinTier,
    cycles: cycles && {count: cycles.count, largest: cycles.largest}
  };
}
