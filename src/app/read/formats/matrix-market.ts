import {FileError, quote} from '../file-error.js';
import type {GraphDraft} from '../graph-draft.js';
import {checkLimit} from '../limits.js';
import {counted} from '../phrases.js';
import type {Row} from '../table/rows.js';
import {forEachLine} from '../text/lines.js';
import {readNumbers} from '../text/numbers.js';

const BANNER =
  /^%+MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|pattern)\s+(general|symmetric)\b/i;

type Place = [row: number, column: number];

/** An array is written column by column, and a symmetric one from the diagonal down. */
function* arrayPlaces(
  height: number,
  width: number,
  isSymmetric: boolean
): Generator<Place> {
  for (let column = 1; column <= width; column++)
    for (let row = isSymmetric ? column : 1; row <= height; row++) yield [row, column];
}

function placeOf({line, cells}: Row, height: number, width: number): Place {
  const [row, column] = cells.map(Number);
  const isWithin = (index: number, last: number): boolean =>
    Number.isInteger(index) && index >= 1 && index <= last;
  if (isWithin(row, height) && isWithin(column, width)) return [row, column];
  throw new FileError(
    `expected a row from 1 to ${height} and a column from 1 to ${width}.`,
    line
  );
}

/** An edge from row to column for each entry that is not 0. */
export function readMatrixMarket(text: string, draft: GraphDraft): void {
  draft.reading.format = 'Matrix Market';
  const [banner] = text.trimStart().split('\n', 1);
  const [, layout, field, symmetry] = BANNER.exec(banner.toLowerCase()) ?? [];
  if (!layout)
    throw new FileError(
      `${quote(banner)} cannot be read. A Matrix Market file must be real, integer or ` +
        'pattern, and general or symmetric.',
      1
    );
  const [isArray, isSymmetric] = [layout === 'array', symmetry === 'symmetric'];

  const entries: Row[] = [];
  forEachLine(text, (content, line) => entries.push({line, cells: content.split(/\s+/)}));
  const sizes = entries.shift();
  if (sizes?.cells.length !== (isArray ? 2 : 3) || !/^\d+$/.test(sizes.cells.join('')))
    throw new FileError("expected a line with the matrix's sizes.", sizes?.line);
  const [height, width, listedCount] = sizes.cells.map(Number);
  if (isSymmetric && height !== width)
    throw new FileError('a symmetric matrix must be square.', sizes.line);
  const count =
    listedCount ?? (isSymmetric ? (height * (height + 1)) / 2 : height * width);
  if (entries.length !== count)
    throw new FileError(
      `the sizes promise ${counted(count, 'value')}, but the file has ${entries.length}.` +
        (entries.length < count ? ' Was it cut short?' : ''),
      sizes.line
    );
  const fields = isArray ? 1 : field === 'pattern' ? 2 : 3;
  const wrong = entries.find(({cells}) => cells.length !== fields);
  if (wrong) throw new FileError(`expected ${counted(fields, 'number')}.`, wrong.line);

  const [rowPrefix, columnPrefix] = height === width ? ['', ''] : ['row ', 'column '];
  if (rowPrefix) draft.note('Rows and columns are different nodes.');
  checkLimit('node', height + (rowPrefix ? width : 0), sizes.line);
  for (let row = 1; row <= height; row++) draft.mergeNode(rowPrefix + row);
  for (let column = 1; column <= width; column++) draft.mergeNode(columnPrefix + column);

  const texts = entries.map(({cells}) => (fields === 2 ? '' : cells[fields - 1]));
  const places = arrayPlaces(height, width, isSymmetric);
  readNumbers('value', texts, index => entries[index].line).forEach((weight, index) => {
    const [row, column] = isArray
      ? (places.next().value as Place)
      : placeOf(entries[index], height, width);
    if (weight !== 0)
      draft.addEdge({
        source: rowPrefix + row,
        target: columnPrefix + column,
        attributes: weight === undefined ? {} : {weight},
        undirected: isSymmetric,
        line: entries[index].line
      });
  });
}
