/** From the better description to the blocks, levels and confidence that are returned. */
import {agreement, blockSizes} from '../../flow.js';
import type {Outcome} from '../describe.js';
import {sliceConfidence} from '../order/confidence.js';
import {cutsAcrossFlow} from '../order/flow-cuts.js';
import {cutAt} from '../order/slices.js';
import {phases} from '../order/phases.js';
import {obeying, toPartition, toTable, type Blocks} from '../partition.js';
import type {Scope} from '../scope.js';
import {shorterWay} from '../steps.js';
import {raiseAgreement, risingLevels, withoutBackwardEdges} from './dag.js';
import {withoutGaps} from './fill.js';

interface Draft extends Blocks {
  confidence: Float32Array;
  /** What orders the nodes within each block. */
  values: Float64Array;
}

export interface Answer extends Blocks {
  confidence: Float32Array;
  level: Float64Array;
  /** How many of the blocks the description had a use for. */
  used: number;
}

/** Slices cut for flow replace a DAG's blocks if this much more of its weight then runs forward. */
const MORE_FORWARD = 0.1;

/** The most steps that a tier can be deep, if an edge within it is to be a flaw. */
const THIN_TIER = 3;

/** The nodes of a block take up this share of the way to the next. */
const WIDTH_OF_A_BLOCK = 0.98;

function toDraft(scope: Scope, outcome: Outcome): Draft {
  const {network, pattern, fixed} = scope;
  if ('exact' in outcome) {
    const confidence = new Float32Array(network.order).fill(1);
    return {...outcome.exact, confidence, values: new Float64Array(network.order)};
  }
  const {best} = outcome;
  const {k, blocks} = best;
  if ('cuts' in best)
    return {
      ...best,
      blocks: obeying('acyclic', fixed, best),
      confidence: sliceConfidence(network, best)
    };
  const values =
    pattern === 'acyclic'
      ? scope.heights().values
      : phases(scope, best).values.map((place, node) =>
          shorterWay(place - blocks[node] - 0.5, k)
        );
  return {k, blocks, confidence: best.belief, values};
}

/** Where tiers are many steps deep, most edges must stay within them, and that is no flaw. */
function forwardOnDag({network, fixed}: Scope, dag: Int32Array, draft: Draft): Draft {
  const {k} = draft;
  const values = risingLevels(network, dag, draft.values);
  const [lowest, highest] = [
    values.reduce((a, b) => Math.min(a, b)),
    values.reduce((a, b) => Math.max(a, b))
  ];
  const cuts = cutsAcrossFlow(network, values, k);
  const [own, acrossFlow] = [draft.blocks, cutAt(values, cuts)].map(given => {
    const blocks = withoutBackwardEdges(
      network,
      dag,
      fixed,
      obeying('acyclic', fixed, {k, blocks: given})
    );
    if (highest - lowest <= THIN_TIER * k) raiseAgreement(network, fixed, blocks, k);
    return {
      blocks,
      forward: agreement(toTable(toPartition(network, blocks, k)), 'acyclic')
    };
  });
  const {blocks} = acrossFlow.forward > own.forward + MORE_FORWARD ? acrossFlow : own;
  // A node that was moved has lost its confidence.
  const confidence = draft.confidence.map((value, node) =>
    blocks[node] === draft.blocks[node] ? value : Math.min(value, 0.5)
  );
  return {k, blocks, confidence, values};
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

export function finish(scope: Scope, outcome: Outcome): Answer {
  const {
    network: {dag},
    pattern,
    fixed
  } = scope;
  const first = toDraft(scope, outcome);
  const draft =
    dag && pattern === 'acyclic' && 'best' in outcome
      ? forwardOnDag(scope, dag, first)
      : first;
  const {k, values} = draft;
  const blocks = withoutGaps(draft.blocks, k, values, fixed);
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
