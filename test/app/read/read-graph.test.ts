import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {describe, expect, test} from 'vitest';
import {DATA_FOLDER, loadNetwork} from '../../../bench/networks.js';
import {edgesOf, read, readTables} from './reading.js';

const gexf = (body, type = 'directed') =>
  `<gexf xmlns:viz="v">\n<graph defaultedgetype="${type}">\n${body}\n</graph></gexf>`;
const graphml = (body, keys = '') =>
  `<graphml xmlns:y="y">${keys}\n<graph edgedefault="directed">\n${body}\n</graph></graphml>`;
const json = (nodes, edges, options?) =>
  JSON.stringify({options, nodes: nodes.map(key => ({key})), edges}, null, 1);
const AB = '<node id="a"/><node id="b"/>';

test('GEXF keeps attributes, directions and edges that share an id', () => {
  const graph = read(
    gexf(`
      <attributes class="node"><attribute id="0" title="mass" type="float"/></attributes>
      <attributes class="node"><attribute id="1" title="kind" type="string"/></attributes>
      <nodes><node id="a" label="A &amp; Co"><nodes><node id="b">
        <attvalues><attvalue for="0" value="2"/><attvalue for="1" value="fish"/></attvalues>
        <viz:size value="3"/>
      </node></nodes></node></nodes>
      <edges>
        <edge id="e" source="a" target="b" type="mutual"/>
        <edge id="e" source="a" target="b" weight="1,5"/>
      </edges>`)
  );
  expect(edgesOf(graph)).toEqual(['a-b', 'a>b:1.5']);
  expect(graph.getNodeAttributes('a')).toEqual({label: 'A & Co'});
  expect(graph.getNodeAttributes('b')).toEqual({mass: 2, kind: 'fish', size: 3});
  expect(read(gexf(`${AB}<edge source="a" target="b"/>`, 'undirected')).type).toBe(
    'undirected'
  );
});

test('GraphML keeps attributes and directions, as yEd and others write them', () => {
  const graph = read(
    graphml(
      `<node id="a"><data key="l">Grass</data></node>
       <node id="b"><data key="g"><y:NodeLabel>Hare</y:NodeLabel></data></node>
       <edge source="a" target="b"><data key="w">2.5</data></edge>
       <edge source="b" target="a" directed="false"/>`,
      `<key id="l" for="all" attr.name="Label"/><key id="r" for="graphml"/>
       <key id="g" for="node" yfiles.type="nodegraphics"/>
       <key id="w" for="edge" attr.name="Weight" attr.type="double"><default>4</default></key>`
    )
  );
  expect(edgesOf(graph)).toEqual(['a>b:2.5', 'b-a:4']);
  expect(graph.mapNodes((_node, {label}) => label)).toEqual(['Grass', 'Hare']);
});

test('JSON comes back as it was exported', () => {
  const data = {
    options: {type: 'mixed', multi: true, allowSelfLoops: true},
    attributes: {name: 'web'},
    nodes: [{key: 'a', attributes: {label: 'A'}}, {key: ''}],
    edges: [
      {key: 'x', source: 'a', target: '', attributes: {weight: 2}},
      {key: 'y', source: 'a', target: ''},
      {key: 'z', source: 'a', target: 'a', undirected: true}
    ]
  };
  expect(read(JSON.stringify(data)).export()).toEqual(data);
  expect(
    edgesOf(read(json([1, 2], [{source: 1, target: 2}], {type: 'undirected'})))
  ).toEqual(['1-2']);
});

test('a lockfile reads as its dependency graph', () => {
  const packages = {'': {dependencies: {a: '*'}}, 'node_modules/a': {}};
  expect(edgesOf(read(JSON.stringify({lockfileVersion: 3, packages})))).toEqual([
    './node_modules/a>./'
  ]);
});

describe('names of Object.prototype lose no edge', () => {
  const names = ['constructor', '__proto__', 'constructor_', 'toString'];
  const pairs = [
    [0, 1],
    [1, 0],
    [2, 0],
    [2, 0],
    [3, 1]
  ].map(pair => pair.map(i => names[i]));
  const xml =
    names.map(name => `<node id="${name}"/>`).join('') +
    pairs.map(([a, b]) => `<edge source="${a}" target="${b}"/>`).join('');

  test.each([
    ['edge list', pairs.join('\n')],
    [
      'JSON',
      json(
        names,
        pairs.map(([source, target]) => ({source, target}))
      )
    ],
    ['GEXF', gexf(xml)],
    ['GraphML', graphml(xml)]
  ])('%s', (_format, text) => {
    const graph = read(text);
    const nameOf = node => graph.getNodeAttribute(node, 'label') ?? node;
    const byTarget = graph
      .nodes()
      .flatMap(node =>
        graph.mapInEdges(node, (_edge, _data, source) => [nameOf(source), nameOf(node)])
      );
    expect(byTarget.sort()).toEqual(pairs.toSorted());
    expect(Object.keys(Object)).toEqual([]);
  });
});

test.each([
  ['g.gexf', gexf(`${AB}\n<edge source="a" target="b"/>`)],
  ['g.graphml', graphml(`${AB}\n<edge source="a" target="b"/>`)],
  ['g.json', json(['a', 'b'], [{source: 'a', target: 'b'}])]
])('%s cut short at any place is refused with a line', (fileName, text) => {
  for (let length = 1; length < text.length; length++)
    expect(() => read(text.slice(0, length), fileName)).toThrow(
      /^g\.\w+, line \d+: .*cut short\?$/
    );
});

test.each([
  [gexf(`${AB}\n<edge source="a"/>`), 'line 4: this <edge> has no "target"'],
  [gexf(`${AB}\n<edge source="a" target="b" weight="x"/>`), 'line 4: the weight "x"'],
  [gexf(`${AB}\n<node id="a"/>`), 'line 4: the node "a" is listed twice'],
  [`\n\n${gexf('<node id="a & b"/>')}`, 'line 5: the XML is broken'],
  [gexf(AB, 'sideways'), 'line 2: the direction "sideways" is unknown'],
  [graphml(`${AB}<hyperedge/>`), 'line 3: hyperedges'],
  [graphml('</graph><graph>'), 'line 3: a second graph'],
  ['<html></html>', 'expected <gexf> or <graphml>, but found <html>'],
  ['{"nodes": [],\n"edges": [,]}', 'line 2: the JSON is broken: value expected.'],
  ['{"nodes": [{"id": "a"},\n{}], "links": []}', 'line 2: expected "id"'],
  ['{"nodes": [{"key": "a"}]}', 'expected a list "edges"'],
  [json(['a', 'a'], []), 'line 6: the node "a" is listed twice']
])('refuses a broken file: %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

describe.skipIf(!existsSync(join(DATA_FOLDER, 'files')))('real files', () => {
  const bytes = (...path) => readFileSync(join(DATA_FOLDER, ...path));
  const open = name => read(bytes('files', name), name);

  test.each([
    ['ChesLower.paj', 37, 178, 'directed'],
    ['JCTData.graphml', 1538, 8032, 'directed'],
    ['rio.gexf', 366, 1107, 'directed'],
    ['celegans.json', 306, 2345, 'directed'],
    ['celegans.gexf', 306, 2345, 'undirected'],
    ['gephi-lite.gexf', 61, 88, 'directed'],
    ['EdgeTable_IguanaTOTAl.csv', 1322, 2026, 'directed']
  ])('%s', (name, ...expected) => {
    const {order, size, type} = open(name);
    expect([order, size, type]).toEqual(expected);
  });

  test('Florida.paj is the florida-bay network', () => {
    expect(edgesOf(open('Florida.paj'))).toEqual(edgesOf(loadNetwork('florida-bay')));
  });

  test.each([
    'florida-bay',
    'as-2013',
    'hiring-cs',
    'mushroom-body-left',
    'c-elegans',
    'wiki-vote'
  ])('%s', name => {
    const graph = readTables(bytes(name, 'edges.tsv'), bytes(name, 'nodes.tsv'));
    const expected = loadNetwork(name);
    expect(graph.export().nodes).toEqual(expected.export().nodes);
    expect(edgesOf(graph).join()).toBe(edgesOf(expected).join());
  });
});
