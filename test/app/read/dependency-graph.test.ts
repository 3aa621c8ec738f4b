import {expect, test} from 'vitest';
import {dependencyGraph} from '../../../src/app/read/dependency-graph.js';

function needs(packages) {
  const graph = dependencyGraph({name: 'app', packages});
  return graph
    .mapEdges((_edge, _data, _s, _t, from, to) => `${to.label} needs ${from.label}`)
    .sort();
}

test('the nearest node_modules wins', () => {
  expect(
    needs({
      '': {dependencies: {'@s/a': '*', c: '*'}},
      'node_modules/@s/a': {dependencies: {b: '*'}},
      'node_modules/@s/a/node_modules/b': {dependencies: {c: '*', constructor: '*'}},
      'node_modules/@s/a/node_modules/c': {version: '1.0.0'},
      'node_modules/c': {version: '2.0.0'},
      'node_modules/constructor': {}
    })
  ).toEqual([
    '@s/a needs b',
    'app needs @s/a',
    'app needs c@2.0.0',
    'b needs c@1.0.0',
    'b needs constructor'
  ]);
});

test('development and peer dependencies count, unless optional or circular', () => {
  expect(
    needs({
      '': {devDependencies: {tool: '*'}},
      'node_modules/tool': {
        optionalDependencies: {binary: '*'},
        peerDependencies: {host: '*', extra: '*', absent: '*'},
        peerDependenciesMeta: {extra: {optional: true}}
      },
      'node_modules/host': {dependencies: {part: '*'}},
      'node_modules/part': {peerDependencies: {host: '*'}},
      'node_modules/binary': {},
      'node_modules/extra': {}
    })
  ).toEqual(['app needs tool', 'host needs part', 'tool needs host']);
});

test('links lead to their workspace', () => {
  expect(
    needs({
      '': {},
      'node_modules/core': {link: true, resolved: 'packages/core'},
      'packages/core': {name: 'core'},
      'packages/ui': {name: 'ui', dependencies: {core: '*'}}
    })
  ).toEqual(['ui needs core']);
});

test('a lockfile of npm 6 is refused', () => {
  expect(() => dependencyGraph({name: 'old'})).toThrow('npm 7');
});

test('a workspace without a name is named like its folder', () => {
  expect(
    needs({
      '': {},
      'node_modules/a': {link: true, resolved: 'packages/a'},
      'packages/a': {},
      'packages/@s/b': {dependencies: {a: '*'}}
    })
  ).toEqual(['@s/b needs a']);
});
