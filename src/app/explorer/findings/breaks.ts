import {courseOfLink, type Blocks, type Links} from '../model.js';

/**
 * The links that break the pattern: those that run down the tiers, or that leave a stage
 * for any but the next. The heaviest come first, and of equal ones the furthest astray.
 */
export function findBreaks(blocks: Blocks, links: Links): number[] {
  const {k, cyclic} = blocks;
  const {sources, targets, weights} = links;
  const place = blocks.level ?? blocks.blockOf;
  function astray(link: number): number {
    const fall = place[sources[link]] - place[targets[link]];
    if (!cyclic) return fall;
    const fromNext = (fall + 1 + k) % k;
    return Math.min(fromNext, k - fromNext);
  }

  const breaks: number[] = [];
  for (let link = 0; link < sources.length; link++)
    if (courseOfLink(blocks, links, link) === 'against') breaks.push(link);
  return breaks.sort((a, b) => weights[b] - weights[a] || astray(b) - astray(a));
}
