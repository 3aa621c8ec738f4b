import type {Fit} from './beliefs.js';
import {blocklessScore, blockPrice} from './model.js';
import {race, toEntries, type ScoredEntry} from './race.js';
import {triesFor, type Search} from './search.js';
import type {Start} from './start.js';

/**
 * A block must also add this share of all that the blocks explain. Real networks are
 * never exactly a block model, so on a large one any further block adds something.
 */
const WORTHWHILE_SHARE = 0.01;

/** The partition that pays best for its blocks. */
export function chooseK(search: Search): Start {
  const {least, most} = search.goal;
  const {network, starts} = search;
  const blockless = blocklessScore(network);
  const price = blockPrice(network);
  function worth({k, score}: Fit): number {
    const explained = score - blockless;
    return explained - k * price - k * WORTHWHILE_SHARE * Math.max(explained, 0);
  }

  // A look at every k, unrefined, tells where to begin.
  const tries = triesFor(network, most);
  const leads = Array.from({length: most - least + 1}, (_, i) =>
    toEntries(search, starts.take(least + i, Math.max(1, tries >> 2)), true)
  );
  // Rough blocks overpay for a large k. A cycle has no path of smaller ones leading up to
  // it, so the cost of naming its blocks is left out.
  const rebate = search.pattern === 'cyclic' ? network.order : 0;
  const promise = ([{score, start}]: ScoredEntry[]): number =>
    score + rebate * Math.log(start.k);
  leads.sort((a, b) => promise(b) - promise(a));
  let best = race(search, leads[0].slice(0, 2));
  function consider(fit: Fit): boolean {
    const isBetter = worth(fit) > worth(best);
    if (isBetter) best = fit;
    return isBetter;
  }
  for (const entries of leads.slice(1, Math.max(rebate > 0 ? 2 : 1, tries >> 2)))
    consider(race(search, entries.slice(0, 1)));

  // Then one block more or fewer, from the best blocks so far, for as long as that pays.
  for (let round = 0, moved = true; moved && round < 2 * most; round++)
    moved = ([1, -1] as const).some(change => {
      const {model, k} = best;
      if (k + change < least || k + change > most) return false;
      const moves = search.moves(best, model, change).slice(0, Math.max(1, tries >> 2));
      const field = [...moves.map(move => move.start()), ...starts.take(k + change, 1)];
      return consider(
        race(
          search,
          field.map(start => ({start, model}))
        )
      );
    });
  return best;
}
