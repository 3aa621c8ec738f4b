import {bestFit} from './best-fit.js';
import {chooseK} from './choose-k.js';
import type {Search} from './search.js';
import {settle, type Settled} from './settle.js';
import {agreementOf} from './start.js';

/** On a DAG, `k: 'auto'` adds blocks until this share of the weight runs forward. */
const DAG_AGREEMENT = 0.9;

/** One search for the blocks, and for k if it is not given. */
export function likeliest(search: Search): Settled {
  const {least, most} = search.goal;
  const exactly = (k: number): Settled => settle(search, bestFit(search, k), k);
  if (least === most) return exactly(most);

  // A tree, or any DAG whose edges all span one layer, shows its k.
  const dag = search.dag();
  if (dag && dag.depth <= most && search.starts.forest().period === 0)
    return exactly(dag.depth);

  const chosen = chooseK(search);
  let settled = settle(search, bestFit(search, chosen.k, [chosen]), least);
  // A thin DAG has too few edges to pay for its layers, but they are there all the same.
  const deepest = dag ? Math.min(dag.depth, most) : 0;
  while (settled.start.k < deepest) {
    const shortfall = (1 - agreementOf(settled.start, 'acyclic')) / (1 - DAG_AGREEMENT);
    if (shortfall <= 1) break;
    const {k} = settled.start;
    const next = Math.max(k + 1, Math.floor(k * Math.sqrt(shortfall)));
    settled = {...exactly(Math.min(next, deepest)), spareBlocks: 0};
  }
  return settled;
}
