export interface Context {
  /** Figures are means over these. */
  seeds: number[];
  /** Fewer and smaller graphs, to check that everything runs. */
  quick: boolean;
  progress(step: string): void;
}

export interface Table {
  /** Names the table's place in docs/results.md. */
  id: string;
  title: string;
  /** The first row is the header. */
  rows: string[][];
  /** Holds part of a data set, so it stays out of the docs. */
  listsNodes?: boolean;
}

export interface Figure {
  id: string;
  svg: string;
}

/** Every method's score on one case. */
export interface Contest {
  name: string;
  measure: 'error' | 'τ-b' | 'R²';
  scores: Record<string, number>;
}

export interface Findings {
  tables: Table[];
  figures?: Figure[];
  contests?: Contest[];
}

export function byName<T>(
  names: string[],
  valueOf: (name: string) => T
): Record<string, T> {
  return Object.fromEntries(names.map(name => [name, valueOf(name)]));
}
