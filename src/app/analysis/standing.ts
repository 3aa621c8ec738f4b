import {OUTSIDE, type Findings} from './model.js';
import {ringOf} from './rings.js';

/** What the written files say of a node. */
export interface Standing {
  block: number;
  confidence?: number;
  level?: number;
  /** Set where rings were looked for. */
  part?: number;
  /** Empty unless the user has named the block. */
  blockName: string;
}

/** A node's standing in its own ring, whichever ring is on show. */
export function standingOf(findings: Findings, node: number): Standing {
  const {rings} = findings;
  const ring = ringOf(findings, node);
  const {blockOf, confidence, level, names} = ring ?? findings.blocks;
  const block = blockOf[node];
  return {
    block,
    // A node is no more surely outside all the rings than outside any one.
    confidence:
      rings?.length && !ring
        ? Math.min(...rings.map(other => other.confidence?.[node] ?? 1))
        : confidence?.[node],
    level: level?.[node],
    part: rings && (ring?.part ?? OUTSIDE),
    blockName: names[block] ?? ''
  };
}
