import fc from 'fast-check';
import {expect, test} from 'vitest';
import {decodeSnapshot, embedSnapshot} from '../../../src/app/analysis/snapshot.js';

const [HEAD, TAIL] = ['<script id="snapshot" type="application/json">', '</script><p>'];

test('any snapshot comes back as it was, in place of the one before', () => {
  const text = fc.string({
    unit: fc.constantFrom('</script>', '<!--', '$&', '"', '\0', '🦊')
  });
  const snapshot = fc.record(
    {
      title: text,
      bytes: fc.uint8Array().map(bytes => bytes.subarray(1)),
      blockOf: fc.int32Array(),
      level: fc.float64Array()
    },
    {noNullPrototype: true}
  );
  fc.assert(
    fc.property(snapshot, snapshot, (old, given) => {
      const page = embedSnapshot(embedSnapshot(HEAD + TAIL, old), given);
      const json = page.slice(HEAD.length, -TAIL.length);
      expect(json).not.toContain('<');
      expect(decodeSnapshot(json)).toEqual(given);
    }),
    {seed: 1}
  );
});
