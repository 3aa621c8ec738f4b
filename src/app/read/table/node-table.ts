import {findColumn} from '../column-names.js';
import {checkWidths, readAttributes} from './columns.js';
import {FileError} from '../file-error.js';
import type {GraphDraft} from '../graph-draft.js';
import {splitTable} from './split-table.js';

const KEY_NAMES = ['key', 'id', 'node', 'name'];

/** Parted by tabs: a header, then a node to a row: its key and its attributes. */
export function readNodeTable(text: string, draft: GraphDraft): void {
  const isHeader = (cells: string[]): boolean => findColumn(cells, KEY_NAMES) !== -1;
  const {rows} = splitTable(text, '\t');
  const position = rows.find(row => isHeader(rows.row(row).cells));
  if (position === -1)
    throw new FileError(
      'expected a header with a column named key or id.',
      rows.head(1)[0]?.line
    );

  const [header, nodes] = [rows.row(position), rows.from(position + 1)];
  const key = findColumn(header.cells, KEY_NAMES);
  checkWidths(nodes, header, key + 1);
  readAttributes(nodes, header.cells, [key], false).forEach((attributes, row) => {
    if (nodes.isEmpty(row, key))
      throw new FileError('the key is empty.', nodes.lineOf(row));
    draft.addNode(nodes.cell(row, key), attributes, nodes.lineOf(row));
  });
}
