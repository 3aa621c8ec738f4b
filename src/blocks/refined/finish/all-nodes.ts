/** Carries an answer over to every node of the given graph, those that it lacks included. */
import {argMax} from '../../../linalg/vector.js';
import {blockSizes} from '../../flow.js';
import type {Job} from '../../types.js';
import type {Answer} from './finish.js';

export interface Placement {
  k: number;
  blocks: Int32Array;
  level: Float64Array;
  confidence: Float64Array;
}

/** Every node outside the pattern, but for the fixed ones. */
export function nothingPlaced({edges: {order}, settings, fixed}: Job): Placement {
  const blocks = fixed ? new Int32Array(fixed) : new Int32Array(order).fill(-1);
  return {
    k: settings.k === 'auto' ? 0 : settings.k,
    blocks,
    level: new Float64Array(blocks).map(block => (block < 0 ? -1 : block + 0.5)),
    confidence: new Float64Array(order).fill(1)
  };
}

/** `nodes` has the index in the given graph of each node of the answer. */
export function placeAllNodes(job: Job, nodes: Int32Array, answer: Answer): Placement {
  const placement = nothingPlaced(job);
  const {blocks, level, confidence} = placement;
  const k = placement.k || answer.k;
  for (let i = 0; i < nodes.length; i++) {
    blocks[nodes[i]] = answer.blocks[i];
    level[nodes[i]] = answer.level[i];
    confidence[nodes[i]] = Math.min(1, Math.max(0, answer.confidence[i]));
  }
  // Isolated nodes fill any blocks left over, then join the largest.
  const largest = argMax(blockSizes(answer.blocks, answer.k));
  for (
    let node = 0, unused = answer.k;
    node < blocks.length && !job.settings.partial;
    node++
  ) {
    if (blocks[node] >= 0) continue;
    blocks[node] = unused < k ? unused++ : largest;
    level[node] = blocks[node] + 0.5;
    confidence[node] = 1 / k;
  }
  return {...placement, k};
}
