import {utils} from '@e965/xlsx';
import {unzipSync, zipSync} from 'fflate';
import Papa from 'papaparse';
import {expect, test} from 'vitest';
import {LIMITS} from '../../../src/app/read/limits.js';
import {createRandom} from '../../../src/random.js';
import {rowsOf, workbookOf} from '../workbook.js';
import {MATRICES} from './field-samples.js';
import {open, refusalOf} from './reading.js';

const WEB = rowsOf('prey,predator\ngrass,hare\nhare,fox');

test.each(MATRICES)('a sheet with %s reads as its CSV does', (_name, text, edges) => {
  expect(open(workbookOf({Data: Papa.parse(text, {delimiter: ','}).data})).edges).toBe(
    edges
  );
});

test.each(['xlsx', 'biff8'])(
  '%s: the first sheet with a table is read, and the others named',
  type => {
    const contents = [['Contents'], ['Wet', 'The wet season'], ['Dry', 'The dry season']];
    const book = workbookOf(
      {Empty: [], Contents: contents, Wet: WEB, Dry: WEB.slice(0, 2)},
      type
    );
    expect(open(book)).toMatchObject({
      edges: 'grass>hare hare>fox',
      said: expect.stringMatching(/^Read the sheet "Wet" .*"Empty", "Contents", "Dry"/)
    });
    for (const sheet of ['dry', '4'])
      expect(open(book, {sheet}).edges).toBe('grass>hare');
    expect(refusalOf(book, {sheet: 'Mild'}).message).toContain(
      'no sheet "Mild". There are'
    );
  }
);

test('numbers are read in full, and codes and dates as they are shown', () => {
  const code = v => ({t: 'n', v, z: '000'});
  const sheet = utils.aoa_to_sheet([
    ['from', 'to', 'weight', 'seen'],
    [
      code(7),
      code(12),
      {t: 'n', v: 1234.5678, z: '#,##0'},
      {t: 'n', v: 45000, z: 'yyyy-mm-dd'}
    ],
    [code(12), 'two\nlines', {t: 'n', v: 0.25, z: '0%', f: '1/4'}]
  ]);
  const {edges, graph} = open(workbookOf({Data: sheet}));
  expect(edges).toBe('007>012:1234.5678 012>two lines:0.25');
  expect(graph.getEdgeAttribute('007', '012', 'seen')).toBe('2023-03-15');
});

test('a table may start anywhere, and a message names its sheet and row', () => {
  const sheet = utils.sheet_add_aoa(
    {},
    [
      ['', 'a', 'b'],
      ['a', 0, 1],
      ['b', -1, 0]
    ],
    {origin: 'C5'}
  );
  expect(open(workbookOf({Flows: sheet}), {}, 'io.xlsx').weightFault).toContain(
    'io.xlsx, sheet "Flows", line 7: the edge from "b" to "a"'
  );
});

test('a workbook that is cut or altered is refused', () => {
  const stored = Buffer.from(zipSync(unzipSync(workbookOf({Web: WEB})), {level: 0}));
  expect(open(stored).graph.size).toBe(2);
  for (let length = 4; length < stored.length; length += 997)
    expect(refusalOf(stored.subarray(0, length)).message).toContain('damaged');
  stored[stored.indexOf('grass')]++;
  expect(refusalOf(stored).message).toContain('damaged');
});

test('the limit on the unpacked size holds, whatever size the archive states', () => {
  const files = unzipSync(workbookOf({Web: WEB}));
  const random = createRandom(1);
  const filler = Uint8Array.from({length: 3e5}, () => 256 * random());
  function stating(size) {
    const book = Buffer.from(zipSync({...files, 'xl/filler': filler}));
    book.writeUInt32LE(size, book.lastIndexOf('PK\x01\x02') + 24);
    return refusalOf(book).message;
  }
  expect(stating(LIMITS.megabyte * 1e6)).toContain(
    'unpacked, the file is past the limit'
  );
  expect(stating(10)).toContain('damaged');
});

test.each([
  [
    zipSync({'edges.csv': Buffer.from('a,b')}),
    'a zip archive, but not an Excel workbook'
  ],
  [workbookOf({Empty: []}), 'the workbook is empty'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'not a workbook, or a damaged one']
])('what holds no table is refused: %#', (bytes, words) => {
  expect(refusalOf(bytes).message).toContain(words);
});
