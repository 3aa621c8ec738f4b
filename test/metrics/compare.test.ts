import fc from 'fast-check';
import {
  inversionError,
  kendallTau,
  membershipError,
  normalizedMutualInformation
} from 'graphology-spectral-blocks/metrics';
import {expect, it} from 'vitest';

const pairedValues = fc
  .array(fc.tuple(fc.nat(3), fc.nat(3)), {minLength: 2, maxLength: 30})
  .map(pairs => [pairs.map(([a]) => a), pairs.map(([, b]) => b)]);

const permutations = items =>
  items.length === 0
    ? [[]]
    : items.flatMap(item =>
        permutations(items.filter(other => other !== item)).map(rest => [item, ...rest])
      );

it('membershipError is the least error over all relabellings', () => {
  fc.assert(
    fc.property(pairedValues, ([a, b]) => {
      const errors = permutations([0, 1, 2, 3]).map(
        to => a.filter((block, i) => to[block] !== b[i]).length
      );
      expect(membershipError(a, b)).toBe(Math.min(...errors) / a.length);
    }),
    {seed: 1}
  );
});

it('inversionError and kendallTau agree with a count of all pairs', () => {
  fc.assert(
    fc.property(pairedValues, ([a, b]) => {
      const signs = values => values.flatMap(x => values.map(y => Math.sign(x - y)));
      const dot = (x, y) => x.reduce((sum, value, i) => sum + value * y[i], 0);
      const [x, y] = [signs(a), signs(b)];
      const inverted = x.filter((sign, i) => sign * y[i] < 0).length;
      expect(inversionError(a, b)).toBeCloseTo(
        inverted / (a.length * (a.length - 1)),
        12
      );
      expect(kendallTau(a, b)).toBeCloseTo(
        dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y)) || 0,
        12
      );
    }),
    {seed: 1}
  );
});

it('counts more pairs than 32 bits hold', () => {
  const rising = Int32Array.from({length: 200_000}, (_, i) => i);
  expect(inversionError(rising, rising.toReversed())).toBe(1);
  expect(
    kendallTau(
      rising.map(i => i >> 17),
      rising.map(i => i >> 17)
    )
  ).toBe(1);
});

it('normalizedMutualInformation follows its formula', () => {
  expect(normalizedMutualInformation([0, 0, 1, 1], ['b', 'b', 'a', 'a'])).toBe(1);
  expect(normalizedMutualInformation([0, 0, 1, 1], [0, 1, 0, 1])).toBe(0);
  expect(normalizedMutualInformation([0, 0, 1, 1], [0, 1, 2, 3])).toBeCloseTo(2 / 3, 12);
  expect(normalizedMutualInformation([0, 0], [1, 1])).toBe(1);
});

it('matches mappings by key, whatever the keys are', () => {
  const a = JSON.parse('{"__proto__": 0, "length": 0, "constructor": 1, "": 1}');
  const b = JSON.parse(
    '{"": "10", "length": "2", "constructor": "10", "__proto__": "2"}'
  );
  expect(membershipError(a, b)).toBe(0);
  expect(kendallTau(a, b)).toBe(1);
  expect(membershipError({1: 'x', 0: 'y'}, Int32Array.of(4, 4))).toBe(0.5);
});

it('finds nothing wrong with no nodes', () => {
  expect([membershipError({}, {}), inversionError([], []), kendallTau([], [])]).toEqual([
    0, 0, 0
  ]);
});

it.each([membershipError, normalizedMutualInformation, inversionError, kendallTau])(
  'refuses arguments that do not line up %#',
  metric => {
    expect(() => metric([0], [0, 1])).toThrow(
      `${metric.name}: the arrays differ in length: 1 and 2`
    );
    expect(() => metric({a: 0}, {a: 0, b: 1})).toThrow('node "b" is in only one');
    expect(() => metric({a: 0}, {a: NaN})).toThrow('node "a" has NaN in the second');
    expect(() => metric({a: null}, {a: 0})).toThrow('node "a" has null in the first');
    expect(() => metric('block', {})).toThrow('but got "block"');
    expect(() => metric(new Map([['a', 1]]), {})).toThrow('plain {node: value} object');
  }
);
