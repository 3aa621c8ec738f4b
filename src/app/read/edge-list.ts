import {cellsOf, findColumn, readAttributes} from './columns.js';
import {type EdgeTable, findEdgeTable, isEdgeHeader} from './edge-header.js';
import {FileError, quote} from './file-error.js';
import type {GraphDraft} from './graph-draft.js';
import {readNumbers} from './numbers.js';
import {findDelimiter, type Row, splitRows} from './rows.js';

/** Where nodes are hashtags, taking their lines for comments would lose edges. */
function checkComments(comments: Row[], {edges, source, target}: EdgeTable): void {
  const isTag = (cell = ''): boolean => /^[#%][^\s#%]/.test(cell);
  const suspects = comments.filter(
    ({cells}) => isTag(cells[0]) && cells.length === edges[0]?.cells.length
  );
  if (suspects.length === 0) return;
  if ([...edges, ...suspects].some(({cells}) => isTag(cells[Math.max(source, target)])))
    throw new FileError(
      `${quote(suspects[0].cells[0])} may be a node or start a comment. Put quotes round ` +
        'a name, or a space after the comment sign.',
      suspects[0].line
    );
}

/** Gephi's Type column, unless the file uses that name for something else. */
function findDirectionColumn({edges, header}: EdgeTable): number {
  const column = findColumn(header, ['type']);
  const isDirection = (cell: string): boolean =>
    /^(directed|undirected|mutual|)$/i.test(cell);
  return cellsOf(edges, column).every(isDirection) ? column : -1;
}

/** Adds nodes by name. Names that look alike, such as the two encodings of é, are one node. */
function nodeAdder(draft: GraphDraft): (name: string) => string {
  const looks = (name: string): string => name.normalize().replaceAll('\u00a0', ' ');
  const keyOf = new Map([...draft.nodes.keys()].map(key => [looks(key), key]));
  return name => {
    if (draft.nodes.has(name)) return name;
    const known = keyOf.get(looks(name));
    if (known !== undefined) return known;
    keyOf.set(looks(name), name);
    draft.addNode(name, {});
    return name;
  };
}

export function readEdgeList(text: string, draft: GraphDraft): void {
  const rows = splitRows(text, findDelimiter(text, isEdgeHeader));
  const table = findEdgeTable(rows);
  checkComments(rows.comments, table);

  const {edges, header, source, target, weight} = table;
  const direction = findDirectionColumn(table);
  // Spreadsheets write semicolons in just those countries that have a decimal comma.
  const commaIsDecimal = rows.delimiter === ';';
  const attributes = readAttributes(
    edges,
    header,
    [source, target, weight, direction],
    commaIsDecimal
  );
  const weights = readNumbers(
    'weight',
    cellsOf(edges, weight),
    index => edges[index].line,
    commaIsDecimal
  );

  const addNode = nodeAdder(draft);
  edges.forEach(({line, cells}, index) => {
    if (cells[source] === '' || cells[target] === '')
      throw new FileError(`the ${cells[source] ? 'target' : 'source'} is empty.`, line);
    if (weights[index] !== undefined) attributes[index].weight = weights[index];
    draft.addEdge({
      source: addNode(cells[source]),
      target: addNode(cells[target]),
      attributes: attributes[index],
      undirected: direction !== -1 && /^[um]/i.test(cells[direction] ?? '')
    });
  });
}
