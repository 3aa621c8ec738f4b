import type {Contest, Table} from './experiment.js';
import {fixed} from './format.js';
import {DEFAULT} from './methods.js';

/** A lead smaller than one node in 200 counts as a tie. */
const MARGIN = 0.005;

/** The cases in which another method, ours or a rival, does better than the default. */
export function defeatsTable(contests: Contest[]): Table {
  const rows = contests.flatMap(({name, measure, scores}) => {
    const lead = (score: number): number =>
      (measure === 'error' ? -1 : 1) * (score - scores[DEFAULT]);
    const better = Object.entries(scores)
      .filter(([, score]) => lead(score) > MARGIN)
      .sort(([, a], [, b]) => lead(b) - lead(a))
      .map(([method, score]) => `${method} ${fixed(score)}`);
    return better.length === 0
      ? []
      : [[name, measure, fixed(scores[DEFAULT]), better.join('; ')]];
  });
  return {
    id: 'defeats',
    title: `Cases in which a method beats the default by more than ${MARGIN}`,
    rows: [
      ['case', 'measure', 'default', 'better'],
      ...rows,
      [
        `${rows.length === 0 ? 'all' : 'the other'} ${contests.length - rows.length} cases`,
        '',
        '',
        'none'
      ]
    ]
  };
}
