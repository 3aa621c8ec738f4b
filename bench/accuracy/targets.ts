/** The block membership error that the default method must not exceed, by planted case. */
export const MOST_ERROR: Record<string, number> = {
  'cyclic-halves': 0,
  'cyclic-eps0.5': 0.005,
  'cyclic-eps0.8': 0.05,
  'cyclic-sparse': 0.012,
  'cyclic-heavy': 0.04,
  'cyclic-traps': 0.005,
  'acyclic-halves': 0.005,
  'acyclic-eps0.3': 0.01,
  'acyclic-eps0.5': 0.03,
  'acyclic-eps0.8': 0.2,
  'acyclic-sparse': 0.1,
  'acyclic-heavy': 0.19,
  'acyclic-traps': 0.01,
  'layered-heavy': 0.015
};

/** The error of the published method in SciPy, which ours may exceed by `PUBLISHED_SLACK`. */
export const SCIPY_ERROR: Record<string, number> = {
  'cyclic-halves': 0,
  'cyclic-eps0.5': 0.03,
  'acyclic-halves': 0.087,
  'acyclic-eps0.3': 0.17,
  'acyclic-eps0.5': 0.257
};
export const PUBLISHED_SLACK = 0.05;
