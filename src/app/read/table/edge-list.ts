import {findColumn} from '../column-names.js';

import {FileError} from '../file-error.js';
import type {GraphDraft} from '../graph-draft.js';
import {checkLimit} from '../limits.js';
import {counted} from '../phrases.js';
import type {Choices} from '../reading.js';
import {readNumbers} from '../text/numbers.js';
import {noteUnused} from '../weights.js';
import {cellsOf, holdsNumbers, readAttributes} from './columns.js';
import {type EdgeColumns, findEdgeColumns, holdsTimes} from './edge-columns.js';
import {findHeader} from './edge-header.js';
import {nodeAdder} from './node-names.js';
import {describeTitle, type Row, type Rows} from './rows.js';

/** KONECT's `% sym` and `% bip`, and SNAP's `# Undirected graph`, above the edges. */
function findDeclaredKind({
  comments,
  rows
}: Rows): 'directed' | 'undirected' | 'bipartite' {
  const declares = (pattern: RegExp): boolean =>
    comments.some(
      ({line, cells}) => line < rows[0].line && pattern.test(cells.join(' '))
    );
  if (declares(/^%\s*bip\b/)) return 'bipartite';
  return declares(/^%\s*sym\b|^[#%]\s*undirected\b/i) ? 'undirected' : 'directed';
}

/** Gephi's Type column, unless the file uses that name for something else. */
function findDirectionColumn(edges: Row[], header: string[]): number {
  const column = findColumn(header, ['type']);
  const isDirection = ({cells}: Row): boolean =>
    /^(directed|undirected|mutual|)$/i.test(cells[column] ?? '');
  return column !== -1 && edges.every(isDirection) ? column : -1;
}

function withBothEnds(
  rows: Row[],
  {source, target}: EdgeColumns,
  draft: GraphDraft
): Row[] {
  const isWhole = ({cells}: Row): boolean => cells[source] !== '' && cells[target] !== '';
  const broken = rows.filter(row => !isWhole(row));
  if (broken.length === 0) return rows;
  if (broken.length === rows.length)
    throw new FileError('no row has both a source and a target.', broken[0].line);
  draft.note(
    `Left out ${counted(broken.length, 'row')} with an empty source or target, ` +
      `${broken.length > 1 ? 'from' : 'on'} line ${broken[0].line}.`
  );
  return rows.filter(isWhole);
}

function noteOtherColumns(
  edges: Row[],
  columns: string[],
  used: number[],
  draft: GraphDraft
): void {
  const unused = [...columns.keys()].filter(column => !used.includes(column));
  const numeric = unused.filter(column => holdsNumbers(edges, column));
  const times = numeric.filter(column => holdsTimes(edges, column));
  const unnamedTimes = times.filter(column => columns[column] === `${column + 1}`);
  for (const column of unnamedTimes)
    draft.note(
      `Column ${column + 1} looks like times, not weights; ` +
        `--weight ${column + 1} overrules that.`
    );
  const namesOf = (some: number[]): string[] => some.map(column => columns[column]);
  noteUnused(
    draft,
    namesOf(unused.filter(c => !unnamedTimes.includes(c))),
    namesOf(numeric.filter(c => !times.includes(c)))
  );
}

export function readEdgeList(table: Rows, draft: GraphDraft, choices: Choices): void {
  const headed = findHeader(table, choices);
  checkLimit('edge', headed.edges.length);
  const roles = findEdgeColumns(headed, table.delimiter, choices);

  const {source, target, weight, columns} = roles;
  Object.assign(draft.reading, {
    format: 'an edge list',
    source: columns[source],
    target: columns[target],
    ...(weight !== -1 && {weight: columns[weight]}),
    columns
  });
  const start = headed.header ?? headed.counts ?? headed.edges[0];
  draft.reading.notes.push(...describeTitle(table, start.line));
  if (headed.note) draft.note(headed.note);
  const edges = withBothEnds(headed.edges, roles, draft);
  const header = headed.header?.cells ?? [];
  const direction = findDirectionColumn(edges, header);
  const used = [source, target, weight, direction];
  if (header[0] === '' && !used.includes(0)) {
    used.push(0);
    draft.note('Column 1 names the rows.');
  }
  noteOtherColumns(edges, columns, used, draft);

  // Spreadsheets write semicolons in just those countries that have a decimal comma.
  const commaIsDecimal = table.delimiter === ';';
  const attributes = readAttributes(edges, header, used, commaIsDecimal);
  const weights = readNumbers(
    'weight',
    cellsOf(edges, weight),
    index => edges[index].line,
    commaIsDecimal
  );

  const kind = findDeclaredKind(table);
  const sides = kind === 'bipartite' ? ['left ', 'right '] : ['', ''];
  if (kind === 'bipartite') draft.note('Each column has ids of its own: left and right.');
  const addNode = nodeAdder(draft);
  edges.forEach(({cells}, index) => {
    if (weights[index] !== undefined) attributes[index].weight = weights[index];
    else if ('weight' in attributes[index]) delete attributes[index].weight;
    const type = direction === -1 ? '' : cells[direction];
    draft.addEdge({
      source: addNode(sides[Number(source > target)] + cells[source]),
      target: addNode(sides[Number(source < target)] + cells[target]),
      attributes: attributes[index],
      undirected: type ? /^[um]/i.test(type) : kind !== 'directed'
    });
  });
}
