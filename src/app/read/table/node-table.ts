import {findColumn} from '../column-names.js';
import {checkWidths, readAttributes} from './columns.js';
import {FileError} from '../file-error.js';
import type {GraphDraft} from '../graph-draft.js';
import {splitRows} from './rows.js';

const KEY_NAMES = ['key', 'id', 'node', 'name'];

/** Parted by tabs: a header, then a node to a row: its key and its attributes. */
export function readNodeTable(text: string, draft: GraphDraft): void {
  const isHeader = (cells: string[]): boolean => findColumn(cells, KEY_NAMES) !== -1;
  const {rows} = splitRows(text, '\t');
  const position = rows.findIndex(row => isHeader(row.cells));
  if (position === -1)
    throw new FileError(
      'expected a header with a column named key or id.',
      rows[0]?.line
    );

  const [header, ...nodes] = rows.slice(position);
  const key = findColumn(header.cells, KEY_NAMES);
  checkWidths(nodes, header, key + 1);
  const attributes = readAttributes(nodes, header.cells, [key], false);
  nodes.forEach(({line, cells}, index) => {
    if (cells[key] === '') throw new FileError('the key is empty.', line);
    draft.addNode(cells[key], attributes[index], line);
  });
}
