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
  'layered-heavy': 0.015,
  'direction-cycle': 0.03,
  'direction-cycle-hard': 0.18,
  'direction-chain': 0.18,
  'direction-order': 0.14,
  'skipping-cycle': 0.12,
  'two-way-cycle': 0.02,
  'sticky-cycle': 0.02,
  'sticky-chain': 0.02,
  'long-cycle': 0.01,
  'long-chain': 0.07,
  'modular-tiers': 0.03,
  'modular-cycle': 0.02,
  organisation: 0.05,
  league: 0.02,
  'league-open': 0.02,
  citations: 0.35,
  'table-tiers': 0.02,
  'table-cycle': 0.02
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
