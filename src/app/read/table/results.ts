// Lists of matches, in which a row has two sides and what each of them won.
import {type Ends, findEnds, hasBothEnds, plainName} from '../column-names.js';
import {quote} from '../file-error.js';
import type {GraphDraft} from '../graph-draft.js';
import {holdsNumbers, readColumn} from './columns.js';
import {nodeAdder} from './node-names.js';
import type {Rows} from './rows.js';

const RESULT = /wins?(?!d)|won|victor|loss|lost|score|goal|points|pts|^ft[ha]g$/;

/** The letters in which a name differs from its twin: `1` of `team1`, `home` of `hometeam`. */
function markOf(name: string, twin: string): string {
  let [start, end] = [0, 0];
  while (start < name.length && name[start] === twin[start]) start++;
  while (start + end < name.length && name.at(-1 - end) === twin.at(-1 - end)) end++;
  return name.slice(start, name.length - end);
}

/** The columns of what the source and the target won, unless the names give a direction. */
export function findResults(rows: Rows, header: string[], sides: Ends): Ends | undefined {
  const names = header.map(plainName);
  const [first, second] = [...names.keys()].filter(
    column =>
      RESULT.test(names[column]) &&
      !Object.values(sides).includes(column) &&
      holdsNumbers(rows, column)
  );
  if (second === undefined || hasBothEnds(findEnds(header))) return undefined;
  const [left, right] = [sides.source, sides.target].sort((a, b) => a - b);
  const isCrossed =
    /los[st]/.test(names[first]) ||
    markOf(names[first], names[second]) === markOf(names[right] ?? '', names[left] ?? '');
  return isCrossed === (left === sides.source)
    ? {source: second, target: first}
    : {source: first, target: second};
}

/** An edge to each side from the other, which weighs what it won. */
export function readResults(
  rows: Rows,
  header: string[],
  [sides, results]: [Ends, Ends],
  draft: GraphDraft,
  commaIsDecimal: boolean
): void {
  const roles = ['source', 'target'] as const;
  const [sourceWon, targetWon] = roles.map(role =>
    readColumn(rows, results[role], commaIsDecimal)
  );
  const [ofSource, ofTarget] = roles.map(
    role => `${quote(header[results[role]])} for ${quote(header[sides[role]] ?? '')}`
  );
  draft.note(
    `Edges run from loser to winner, both ways: by ${ofSource}, and by ${ofTarget}.`
  );
  const addNode = nodeAdder(draft);
  for (let row = 0; row < rows.length; row++) {
    const line = rows.lineOf(row);
    const [one, other] = roles.map(
      role => draft.nodes.keys[addNode(rows.cell(row, sides[role]), line)]
    );
    const add = (source: string, target: string, weight?: number): void => {
      if (weight)
        draft.addEdge({source, target, attributes: {weight}, undirected: false, line});
    };
    add(other, one, sourceWon(row));
    add(one, other, targetWon(row));
  }
}
