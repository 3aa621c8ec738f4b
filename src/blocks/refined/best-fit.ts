/** The most likely blocks for one k: a race between starts, then moves. */
import type {Fit} from './beliefs.js';
import {margin, race, toEntries} from './race.js';
import {FEWEST_TRIES, triesFor, type Search} from './search.js';
import {agreementOf, withoutEmptyBlocks, type Start} from './start.js';

/** Free rates must gain this much an edge. Less is the misfit that any large graph has. */
const WORTH_LOOSENING = 0.004;

/**
 * Free rates can sort nodes by role rather than by place in the order. So an edge that
 * follows the pattern is worth this much log-likelihood when the two fits are compared.
 */
const WORTH_OF_AGREEMENT = 6;

/** An empty block is often the mark of a poor start, so even a large graph gets these. */
const TRIES_AFTER_FAILURE = 5;

/** Tries moves until none gains. Without tries to spare, only those that promise to. */
function climb(search: Search, from: Fit, tries: number): Fit {
  let fit = from;
  for (let round = 0; round < 2 * fit.k; round++) {
    const moves = search
      .moves(fit, fit.model, 0)
      .filter(
        ({gain}, rank) =>
          rank < tries >> 2 || (rank < FEWEST_TRIES && gain > margin(search))
      )
      .map(move => ({start: move.start(), model: fit.model}));
    const winner = race(search, moves, fit);
    if (winner === fit) break;
    fit = winner;
  }
  return fit;
}

function optimise(
  search: Search,
  starts: Start[],
  flexible: boolean,
  tries: number
): Fit {
  const entries = toEntries(search, starts, flexible);
  const fit = climb(search, race(search, entries.slice(0, tries)), tries);

  // Poor starts make degrees look more needed than they are, so the other θ gets a turn.
  const model = {...fit.model, byDegree: !fit.model.byDegree};
  const others = entries.slice(0, tries >> 2).map(({start}) => start);
  const [suited] = toEntries(search, [fit], flexible);
  if (others.length === 0 && suited.model.byDegree !== model.byDegree) return fit;
  const winner = race(
    search,
    [fit, ...others].map(start => ({start, model})),
    fit
  );
  return winner === fit ? fit : climb(search, winner, tries);
}

/** `found` are partitions known to be good. */
export function bestFit(search: Search, k: number, found: Start[] = []): Fit {
  const {network, pattern} = search;
  const tries = triesFor(network, k);
  const starts = [...found, ...search.starts.take(k, tries)];
  const tied = optimise(search, starts, false, tries);

  const [before, after] = [false, true].map(
    flexible => toEntries(search, [tied], flexible)[0].score
  );
  const usesAll = withoutEmptyBlocks(tied).k === k;
  if (usesAll && after - before <= WORTH_LOOSENING * network.totalWeight) return tied;

  const moreTries = usesAll ? tries : Math.max(tries, TRIES_AFTER_FAILURE);
  const more = [tied, ...found, ...search.starts.take(k, moreTries)];
  const flexible = optimise(search, more, true, moreTries);
  const merit = (fit: Fit): number =>
    fit.score / network.totalWeight + WORTH_OF_AGREEMENT * agreementOf(fit, pattern);
  return merit(flexible) > merit(tied) ? flexible : tied;
}
