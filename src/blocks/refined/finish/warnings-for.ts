/** What a user should know before reading the blocks. */
import {forEachEntry} from '../../../linalg/tiles.js';
import {sum} from '../../../linalg/vector.js';
import {agreement} from '../../flow.js';
import type {Warning} from '../../types.js';
import {warnings} from '../../warnings.js';
import type {Outcome} from '../describe.js';
import {SIGNIFICANCE} from '../judge/judge.js';
import {gainsOf} from '../judge/gains.js';
import {toTable} from '../partition.js';
import type {Scope} from '../scope.js';
import type {Answer} from './finish.js';

/** Blocks that gain less log-likelihood an edge than this explain next to nothing. */
const FAINT = 0.025;

/** Judged on the tiles, in which mutual links count in full, as they do for the user. */
function doubtAbout(
  {network, pattern}: Scope,
  outcome: Outcome,
  {k, blocks}: Answer
): Warning | false {
  if ('exact' in outcome) return false;
  const {pValue, best} = outcome;
  if (pValue <= SIGNIFICANCE && !best.isWhole) return warnings.openCycle();
  if (pValue <= SIGNIFICANCE && best.merit * network.shareOfMutual > FAINT) return false;

  const {tiles, out} = network;
  const [weight, mass] = [new Float64Array(k * k), new Float64Array(k)];
  const edgesAUnit = out.columns.length / network.order;
  forEachEntry(
    tiles,
    (e, from, to) =>
      (weight[blocks[from] * k + blocks[to]] += edgesAUnit * tiles.values[e])
  );
  const flow = toTable({k, blocks, weight});
  // Blocks that every edge follows need no statistics.
  if (pValue > SIGNIFICANCE)
    return agreement(flow, pattern) < 1 && warnings.weakPattern(pattern);
  flow.forEach(
    (sent, block) => (mass[block] = sum(sent) + sum(flow.map(row => row[block])))
  );
  const {direction, links} = gainsOf({pattern, k, weight, mass});
  return direction + links < FAINT && warnings.faintPattern();
}

/** On a DAG, the edges that run backward, which only fixed nodes can cause. */
function forcedBackward(scope: Scope, {blocks}: Answer): number {
  if (!scope.fixed || scope.pattern === 'cyclic' || !scope.dag()) return 0;
  let count = 0;
  forEachEntry(
    scope.network.tiles,
    (_, from, to) => (count += +(blocks[from] > blocks[to]))
  );
  return count;
}

export function warningsFor(scope: Scope, outcome: Outcome, answer: Answer): Warning[] {
  const {k, maxK} = scope.settings;
  const backward = forcedBackward(scope, answer);
  return [
    doubtAbout(scope, outcome, answer),
    backward > 0 && warnings.fixedBackward(backward),
    k !== 'auto' && answer.used < answer.k && warnings.spareBlocks(answer.used),
    k === 'auto' && answer.k === maxK && warnings.reachedMaxK(maxK),
    'best' in outcome && !outcome.best.converged && warnings.refinementStopped()
  ].filter(warning => warning !== false);
}
