import {expect, test} from 'vitest';
import {edgesOf, read} from './reading.js';

const TEXT = 'Source,Target\ncafé,5 €\nl’œuf,café\n';
const utf16 = text => Buffer.from(text, 'utf16le');
const latin1 = text => Buffer.from(text, 'latin1');

test.each([
  ['UTF-8', TEXT],
  ['a byte-order mark', `\ufeff${TEXT}`],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 without a mark', utf16(TEXT)],
  ['Windows-1252', latin1('Source,Target\ncafé,5 \x80\nl\x92\x9cuf,café\n')],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['CR', TEXT.replaceAll('\n', '\r')],
  ['Ctrl-Z', `${TEXT}\x1a`]
])('%s', (_name, content) => {
  expect(edgesOf(read(content))).toEqual(['café>5 €', 'l’œuf>café']);
});

test('XML may declare its encoding', () => {
  const xml =
    '<?xml version="1.0" encoding="koi8-r"?><gexf><graph><node id="\xc4\xc1"/></graph></gexf>';
  expect(read(latin1(xml)).nodes()).toEqual(['да']);
});

test.each([
  [' \n', 'g.txt: the file is empty.'],
  [latin1('PK\x03\x04\x14'), 'zip archive'],
  [latin1('\x1f\x8b\x08'), 'gzip archive is damaged'],
  [latin1('BZh91AY&SY'), 'bzip2 archive'],
  [latin1(`${'web.csv'.padEnd(257, '\0')}ustar\0`), 'tar archive'],
  [latin1('a,b\n\x01\0\x02'), 'line 2: this is not text'],
  [latin1('caf\xc3\xa9,b\nb,caf\xe9\n'), 'line 2: the text is not valid UTF-8'],
  [latin1('a,b\nb,\xec\xee\xf1\xea\xe2\xe0\n'), 'line 2: the text is neither'],
  [utf16(`\ufeff${TEXT}`).subarray(0, -3), 'cut short']
])('refuses what is not text in one encoding: %#', (content, message) => {
  expect(() => read(content)).toThrow(message);
});
