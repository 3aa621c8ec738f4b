/** Fits that the judge cannot tell apart vote, so that chance does not pick one of them. */
import {argMax, sum} from '../../../linalg/vector.js';
import {isCertain} from '../judge/judge.js';
import {bestTurn} from '../partition.js';
import {TOO_CLOSE_TO_CALL, type Entry} from './contest.js';

export interface Consensus {
  blocks: Uint8Array;
  /** The probability of each node's block, over all the fits. */
  confidence: Float32Array;
}

/** A cycle's blocks, turned to match another fit's as far as they can. */
function turnedTo(leader: Entry, {k, blocks, model}: Entry): Uint8Array {
  const {turn} = bestTurn(model.pattern, leader, {k, blocks});
  return blocks.map(block => (block + turn) % k);
}

export function consensusOf(entries: Entry[]): Consensus {
  const [leader] = entries;
  const behind = ({merit}: Entry): number => (leader.merit - merit) / leader.spread;
  const voters = entries
    .filter(
      ({k, isReal, isWhole}) => k === leader.k && isReal && isWhole === leader.isWhole
    )
    .filter(entry => behind(entry) < TOO_CLOSE_TO_CALL)
    .map(entry => ({
      say: Math.exp(-behind(entry)),
      blocks: turnedTo(leader, entry),
      belief: entry.belief
    }));
  // A leader that leaves no node in doubt was measured on all edges, with no luck to even out.
  if (voters.length <= 1 || isCertain(leader.belief))
    return {blocks: leader.blocks, confidence: leader.belief};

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
