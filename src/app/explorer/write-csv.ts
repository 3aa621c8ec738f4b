import Papa from 'papaparse';
import type {Analysis} from './model.js';

/** What a spreadsheet would run. A plain negative number is no formula. */
const FORMULA = /^(?!-\d+(\.\d+)?$)(\s*[=+\-@]|[\t\r])/;

/** A row for each node. The byte order mark makes Excel read it as UTF-8. */
export function writeCsv({network, blocks}: Pick<Analysis, 'network' | 'blocks'>): Blob {
  const data = network.keys.map((key, node) => [
    key,
    network.labels[node],
    blocks.blockOf[node],
    blocks.confidence?.[node].toFixed(4)
  ]);
  const fields = ['id', 'label', 'block', 'confidence'];
  const text = Papa.unparse({fields, data}, {escapeFormulae: FORMULA});
  return new Blob([Papa.BYTE_ORDER_MARK, text, '\r\n'], {type: 'text/csv'});
}
