/** From the better description to the blocks, levels and confidence that are returned. */
import {agreement, blockSizes} from '../../flow.js';
import type {Outcome} from '../describe.js';
import type {Model} from '../fit/model.js';
import {cutsAcrossFlow} from '../order/flow-cuts.js';
import {phases} from '../order/levels.js';
import type {Order} from '../order/order.js';
import {cutAt} from '../order/slices.js';
import {toPartition, toTable} from '../partition.js';
import type {Scope} from '../scope.js';
import {consensusOf} from '../search/consensus.js';
import type {Blocks} from '../search/exact.js';
import {shorterWay} from '../steps.js';
import {raiseAgreement, risingLevels, withoutBackwardEdges} from './dag.js';
import {withCheapestSplits, withoutGaps} from './fill.js';
import {sliceConfidence} from './slice-confidence.js';

interface Draft extends Blocks {
  confidence: Float32Array;
  /** The model that the blocks were fitted by, if they were. */
  model?: Model;
}

export interface Answer extends Draft {
  level: Float64Array;
  /** How many of the blocks the description had a use for. */
  used: number;
}

/** Slices cut for flow replace a DAG's blocks if this much more of its weight then runs forward. */
const MORE_FORWARD = 0.1;

/** The nodes of a block take up this share of the way to the next. */
const WIDTH_OF_A_BLOCK = 0.98;

/** The draft with other blocks. Its confidence was for the old ones. */
function movedTo(draft: Draft, blocks: Uint8Array): Draft {
  const confidence = draft.confidence.map((value, node) =>
    blocks[node] === draft.blocks[node] ? value : Math.min(value, 0.5)
  );
  return {k: draft.k, blocks, confidence};
}

function slicesOf(
  {network, fixed}: Scope,
  order: Pick<Order, 'k' | 'values' | 'period' | 'cuts'>
): Draft {
  const {k} = order;
  const cut = cutAt(order.values, order.cuts);
  const confidence = sliceConfidence(network, {...order, blocks: cut});
  const blocks = fixed
    ? cut.map((block, node) => (fixed[node] < 0 ? block : fixed[node]))
    : cut;
  return {k, blocks, confidence};
}

function forwardOnDag(
  scope: Scope,
  dag: Int32Array,
  levels: Float64Array,
  draft: Draft
): Draft {
  const {network, fixed} = scope;
  const {k} = draft;
  const cuts = cutsAcrossFlow(network, levels, k);
  const drafts = [draft, slicesOf(scope, {k, values: levels, period: Infinity, cuts})];
  const [own, acrossFlow] = drafts.map(given => {
    const blocks = withoutBackwardEdges(network, dag, fixed, given.blocks);
    raiseAgreement(network, fixed, blocks, k);
    const forward = agreement(toTable(toPartition(network, blocks, k)), 'acyclic');
    return {...movedTo(given, blocks), forward};
  });
  return acrossFlow.forward > own.forward + MORE_FORWARD ? acrossFlow : own;
}

/** Each node's place round a cycle, measured from the middle of its block. */
function phasesOf(scope: Scope, draft: Blocks, order: Order): Float64Array {
  const {k, blocks} = draft;
  const {values} = order.wound === blocks ? order : phases(scope, draft);
  return values.map((place, node) => shorterWay(place - blocks[node] - 0.5, k));
}

/** Stretches each block's values over its own unit of the scale. */
function toLevel({k, blocks}: Blocks, values: Float64Array): Float64Array {
  const [lowest, highest] = [Infinity, -Infinity].map(end =>
    new Float64Array(k).fill(end)
  );
  for (let node = 0; node < blocks.length; node++) {
    lowest[blocks[node]] = Math.min(lowest[blocks[node]], values[node]);
    highest[blocks[node]] = Math.max(highest[blocks[node]], values[node]);
  }
  return values.map((value, node) => {
    const block = blocks[node];
    const offset = (value - lowest[block]) / (highest[block] - lowest[block]) - 0.5;
    return block + 0.5 + WIDTH_OF_A_BLOCK * (offset || 0);
  });
}

/** Leaves no block empty. `values` order the nodes within each block. */
function complete(scope: Scope, draft: Draft, values: Float64Array): Answer {
  const {k, model} = draft;
  const {fixed} = scope;
  const split =
    model && !fixed && !scope.dag()
      ? withCheapestSplits(scope, model, draft)
      : draft.blocks;
  const blocks = withoutGaps(split, k, values, fixed);
  const [before, after] = [blockSizes(draft.blocks, k), blockSizes(blocks, k)];
  // A node of a block that was split could as well be in the other part.
  const confidence = draft.confidence.map((value, node) =>
    fixed && fixed[node] >= 0
      ? 1
      : value * Math.min(1, after[blocks[node]] / before[draft.blocks[node]])
  );
  return {
    k,
    blocks,
    confidence,
    level: toLevel({k, blocks}, values),
    used: before.filter(Boolean).length
  };
}

export function finish(scope: Scope, outcome: Outcome): Answer {
  const {network, pattern} = scope;
  if ('exact' in outcome) {
    const confidence = new Float32Array(network.order).fill(1);
    return complete(
      scope,
      {...outcome.exact, confidence},
      new Float64Array(network.order)
    );
  }
  const {fits, order, continuous} = outcome;
  const [{k, model}] = fits;
  const draft = continuous ? slicesOf(scope, order) : {k, model, ...consensusOf(fits)};
  if (pattern === 'cyclic')
    return complete(
      scope,
      draft,
      continuous ? order.values : phasesOf(scope, draft, order)
    );
  const dag = scope.dag();
  if (!dag) return complete(scope, draft, order.values);
  const levels = risingLevels(network, dag, order.values);
  return complete(scope, forwardOnDag(scope, dag, levels, draft), levels);
}
