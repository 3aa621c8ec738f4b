/** Fits that the judge cannot tell apart vote, so that chance does not pick one of them. */
import {argMax, sum} from '../../../linalg/vector.js';
import {bestTurn} from '../partition.js';
import type {Entry} from './contest.js';

export interface Consensus {
  blocks: Uint8Array;
  /** The probability of each node's block, over all the fits. */
  confidence: Float32Array;
}

/** A fit whose vote would weigh less than this is left out. */
const LEAST_VOTE = 0.05;

/** A cycle's blocks, turned to match another fit's as far as they can. */
function turnedTo(leader: Entry, {k, blocks, model}: Entry): Uint8Array {
  const {turn} = bestTurn(model.pattern, leader, {k, blocks});
  return blocks.map(block => (block + turn) % k);
}

export function consensusOf(entries: Entry[]): Consensus {
  const [leader] = entries;
  const voters = entries
    .filter(
      ({k, isReal, isWhole}) => k === leader.k && isReal && isWhole === leader.isWhole
    )
    .map(entry => ({entry, say: Math.exp((entry.merit - leader.merit) / leader.spread)}))
    .filter(({say}) => say >= LEAST_VOTE)
    .map(({entry, say}) => ({
      say,
      blocks: turnedTo(leader, entry),
      belief: entry.belief
    }));
  if (voters.length <= 1) return {blocks: leader.blocks, confidence: leader.belief};

  const total = sum(voters.map(({say}) => say));
  const confidence = new Float32Array(leader.blocks.length);
  const votes = new Float64Array(leader.k);
  const blocks = leader.blocks.map((_, node) => {
    votes.fill(0);
    for (const {say, blocks, belief} of voters) votes[blocks[node]] += say * belief[node];
    const block = argMax(votes);
    confidence[node] = votes[block] / total;
    return block;
  });
  return {blocks, confidence};
}
