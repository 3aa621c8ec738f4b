/** The plain data that passes between the controls, the workers and the views. */
import type {bas, detectStructure} from 'graphology-spectral-blocks';

export type Example = 'dependencies' | 'hierarchy' | 'cycle';

/** Where a graph comes from. Workers read it again when they need all its attributes. */
export type Source = {name: string} & ({example: Example} | {bytes: Uint8Array});

/** A graph as arrays, which cross from a worker far faster than a Graphology graph. */
export interface Network {
  keys: string[];
  labels: string[];
  sources: Int32Array;
  targets: Int32Array;
  undirected: Uint8Array;
  /** As the file gave them, for the library to judge. */
  weights: unknown[];
}

export type LayoutName = 'layered' | 'ring' | 'forceAtlas2';

/** The settings that decide which edges count. */
export interface EdgeSettings {
  weighted: boolean;
  asymmetric: boolean;
}

export interface Settings extends EdgeSettings {
  pattern: 'auto' | 'acyclic' | 'cyclic';
  k: 'auto' | number;
  method: 'refined' | 'published';
  layout: 'auto' | LayoutName;
}

export type Verdict = ReturnType<typeof detectStructure>;

/** The library's result, with node indices in place of keys. */
export interface Blocks extends Omit<
  ReturnType<typeof bas.detailed>,
  'blocks' | 'confidence'
> {
  cyclic: boolean;
  blockOf: Int32Array;
  confidence: Float64Array | null;
}

/** The ordered pairs of nodes that carry weight under the settings, each once. */
export interface Links {
  sources: Int32Array;
  targets: Int32Array;
  degrees: Int32Array;
}

export interface Placement {
  layout: LayoutName;
  x: Float64Array;
  y: Float64Array;
  links: Links;
}

/** Everything that the views draw. */
export interface Analysis {
  source: Source;
  settings: Settings;
  network: Network;
  blocks: Blocks;
  placement: Placement;
}

export interface Eigenvalue {
  re: number;
  im: number;
}

export type Course = 'along' | 'within' | 'against';

/** How a flow from one block to another stands to the pattern. */
export function courseOf({cyclic, k}: Blocks, from: number, to: number): Course {
  if (from === to) return 'within';
  return (cyclic ? to === (from + 1) % k : to > from) ? 'along' : 'against';
}

/** `detectStructure` knows no cycle of two stages, which may even be undirected. */
export function isTestable({cyclic, k}: Blocks): boolean {
  return !cyclic || k > 2;
}

export function edgeOptions({weighted, asymmetric}: EdgeSettings): {
  getEdgeWeight: string | null;
  asymmetric: boolean;
} {
  return {getEdgeWeight: weighted ? 'weight' : null, asymmetric};
}
