import {utils, write} from '@e965/xlsx';

/** A workbook from `{name: rows}`, or from sheets. */
export function workbookOf(sheets, bookType = 'xlsx') {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(
      book,
      Array.isArray(rows) ? utils.aoa_to_sheet(rows) : rows,
      name
    );
  return write(book, {type: 'buffer', bookType, compression: true});
}

export const rowsOf = csv =>
  csv
    .trim()
    .split('\n')
    .map(line => line.split(','));
