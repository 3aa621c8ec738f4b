import {expect, test} from 'vitest';
import {open, refusalOf} from './reading.js';

const NODES = '<node id="a"/><node id="b"/>';
const edge = (inner = '', more = '') =>
  `<edge source="a" target="b" ${more}>${inner}</edge>`;
const gexf = (edges, declared = '', type = 'directed') =>
  `<gexf><meta><!-- x --></meta><graph defaultedgetype="${type}"><attributes class="edge">${declared}</attributes>${NODES}${edges}</graph></gexf>`;
const graphml = (keys, body) =>
  `<graphml>${keys}<graph edgedefault="directed">${body}</graph></graphml>`;
const value = (id, text, more = '') => `<attvalue for="${id}" value="${text}" ${more}/>`;
const key = (id, owner, type) =>
  `<key id="${id}" for="${owner}" attr.name="${id}" attr.type="${type}"/>`;

test.each([
  [
    'weights over time',
    gexf(
      edge(
        value('weight', 4, 'end="1"') +
          value('weight', 2.5, 'start="2"') +
          value('weight', 0, 'start="3"'),
        'weight="1"'
      )
    ),
    'a>b:6.5',
    'Summed the weights of 1 edge'
  ],
  [
    'weights by their title',
    gexf(edge(value('att1', 4)), '<attribute id="att1" title="weight" type="float"/>'),
    'a>b:4',
    'GEXF: weight'
  ],
  [
    'mixed edges',
    gexf(edge('', 'type="directed"') + edge('', 'type="undirected"'), '', 'mixed'),
    'a>b a-b',
    '1 undirected edge'
  ],
  [
    'an unlisted node',
    gexf('<edge source="a" target="c"/>'),
    'a>c',
    'Added 1 node that only edges name: "c"'
  ],
  ['no listed node', graphml('', edge()), 'a>b', 'Added 2 nodes'],
  [
    'an empty weight',
    graphml(
      key('weight', 'edge', 'double'),
      NODES + edge('<data key="weight"/>') + edge('<data key="weight">2</data>')
    ),
    'a>b a>b:2',
    '1 edge without a weight'
  ],
  [
    'another amount',
    graphml(key('flow', 'edge', 'int'), NODES + edge('<data key="flow">2</data>')),
    'a>b',
    '--weight flow'
  ]
])('%s', (_name, text, edges, words) => {
  expect(open(text)).toMatchObject({edges, said: expect.stringContaining(words)});
});

test('GraphML nodes are shown by name, and the boolean 1 is true', () => {
  const {graph} = open(
    graphml(
      key('name', 'node', 'string') + key('alive', 'node', 'boolean'),
      '<node id="n0"><data key="name">ore</data><data key="alive">1</data></node>'
    )
  );
  expect(graph.getNodeAttributes('n0')).toEqual({name: 'ore', label: 'ore', alive: true});
});

test('an element with a broken name is not lost in silence', () => {
  expect(refusalOf(gexf(edge('', 'x:="1"'))).message).toContain(
    'line 1: the XML is broken'
  );
});

test('the weight and the direction may be chosen, but not the ends', () => {
  const text = graphml(
    key('flow', 'edge', 'int'),
    NODES + edge('<data key="flow">2</data>')
  );
  expect(open(text, {weight: 'flow', reverse: true}).edges).toBe('b>a:2');
  expect(refusalOf(text, {source: 'flow'}).message).toContain('Use --reverse');
});
