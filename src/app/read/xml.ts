import {MultiGraph} from 'graphology';
import gexf from 'graphology-gexf';
import graphml from 'graphology-graphml';
import type {AbstractGraph, Attributes} from 'graphology-types';
import {FileError, quote} from './file-error.js';
import type {DraftEdge, GraphDraft} from './graph-draft.js';
import {readNumbers} from './numbers.js';
import {elementsNamed, lineOf, parseDocument, requiredAttribute} from './xml-document.js';

interface Format {
  /** The attribute that sets the direction on the graph, and the one on an edge. */
  direction: [graph: string, edge: string];
  /** Mends the document where its parser would misread it. */
  prepare(document: Document): void;
  /** An edge's weight as the file spells it, where it has one. */
  weightText(document: Document): (edge: Element) => string | null | undefined;
  parse(document: Document): AbstractGraph;
}

const GEXF: Format = {
  direction: ['defaultedgetype', 'type'],
  prepare(document) {
    // Of several declarations for one class, the parser would keep only the last.
    const lists = elementsNamed(document, 'attributes');
    for (const list of lists) {
      const last = lists.findLast(
        other => other.getAttribute('class') === list.getAttribute('class')
      );
      if (last !== list)
        for (const each of elementsNamed(list, 'attribute')) last?.appendChild(each);
    }
  },
  weightText: () => edge => edge.getAttribute('weight'),
  parse: document => gexf.parse(MultiGraph, document, {allowUndeclaredAttributes: true})
};

const GRAPHML: Format = {
  direction: ['edgedefault', 'directed'],
  prepare(document) {
    // The parser knows keys only for the graph, for nodes or for edges, and only by name.
    for (const key of elementsNamed(document, 'key')) {
      const domain = key.getAttribute('for') || 'all';
      const name =
        key.getAttribute('attr.name') ||
        key.getAttribute('yfiles.type') ||
        requiredAttribute(key, 'id');
      key.setAttribute(
        'attr.name',
        /^(label|weight)$/i.test(name) ? name.toLowerCase() : name
      );
      if (!/^(boolean|int|long|float|double)$/.test(key.getAttribute('attr.type') ?? ''))
        key.setAttribute('attr.type', 'string');
      for (const each of ['graph', 'node', 'edge'].filter(
        d => domain === d || domain === 'all'
      )) {
        const copy = key.cloneNode(true) as Element;
        copy.setAttribute('for', each);
        key.parentNode?.insertBefore(copy, key);
      }
      key.parentNode?.removeChild(key);
    }
  },
  weightText(document) {
    const ids = elementsNamed(document, 'key')
      .filter(key => key.getAttribute('attr.name') === 'weight')
      .map(key => key.getAttribute('id'));
    return edge =>
      elementsNamed(edge, 'data').find(data => ids.includes(data.getAttribute('key')))
        ?.textContent;
  },
  parse: document => graphml.parse(MultiGraph, document)
};

const FORMATS = new Map([
  ['gexf', GEXF],
  ['graphml', GRAPHML]
]);

function findGraph(document: Document): Element {
  const [graph, second] = elementsNamed(document, 'graph').filter(
    element => element.parentNode === document.documentElement
  );
  const [hyperedge] = elementsNamed(document, 'hyperedge');
  if (!graph) throw new FileError('the file holds no <graph>.');
  if (second)
    throw new FileError(
      'a second graph starts here. Keep one to a file.',
      lineOf(second)
    );
  if (hyperedge) throw new FileError('hyperedges cannot be read.', lineOf(hyperedge));
  return graph;
}

function isUndirected(element: Element, attribute: string, fallback: boolean): boolean {
  const value = element.getAttribute(attribute)?.trim();
  if (!value) return fallback;
  if (/^(directed|true|1)$/i.test(value)) return false;
  if (/^(undirected|mutual|false|0)$/i.test(value)) return true;
  throw new FileError(`the direction ${quote(value)} is unknown.`, lineOf(element));
}

/** The parsers give a group its members' attributes, unless they stand side by side. */
function flatten(elements: Element[], graph: Element): void {
  for (const element of elements)
    if (element.parentNode !== graph && element.parentNode?.parentNode !== graph)
      graph.appendChild(element);
}

/** `Label` and `Weight` too are what they say. */
function withPlainNames(attributes: Attributes): Attributes {
  const {Label, Weight, ...rest} = attributes;
  return {
    ...(Label !== undefined && {label: Label}),
    ...(Weight !== undefined && {weight: Weight}),
    ...rest
  };
}

/**
 * GEXF and GraphML. Graphology's parsers decode the attributes. They name no line, merge
 * edges that share an id and trip over a node named `constructor`, so the ends and the
 * directions are taken first and the parsers get directed edges between numbered nodes.
 */
export function readXml(text: string, draft: GraphDraft): void {
  const document = parseDocument(text);
  const root = document.documentElement;
  const format = FORMATS.get(root.tagName);
  if (!format)
    throw new FileError(
      `expected <gexf> or <graphml>, but found <${root.tagName}>.`,
      lineOf(root)
    );
  const graph = findGraph(document);
  format.prepare(document);

  const nodes = elementsNamed(graph, 'node');
  nodes.forEach((node, index) => {
    const [yedLabel] = elementsNamed(node, 'y:NodeLabel');
    const label = yedLabel?.textContent?.trim();
    draft.addNode(requiredAttribute(node, 'id'), label ? {label} : {}, lineOf(node));
    node.setAttribute('id', `${index}`);
  });

  const [graphDirection, edgeDirection] = format.direction;
  const byDefault = isUndirected(graph, graphDirection, true);
  const edges = elementsNamed(graph, 'edge');
  const weightOf = format.weightText(document);
  const weights = readNumbers(
    'weight',
    edges.map(edge => weightOf(edge)?.trim() ?? ''),
    index => lineOf(edges[index])
  );
  graph.setAttribute(graphDirection, 'directed');
  edges.forEach((edge, index) => {
    const drafted: DraftEdge = {
      key: edge.getAttribute('id') ?? undefined,
      source: requiredAttribute(edge, 'source'),
      target: requiredAttribute(edge, 'target'),
      undirected: isUndirected(edge, edgeDirection, byDefault),
      attributes: {}
    };
    draft.addEdge(drafted, lineOf(edge));
    edge.removeAttribute(edgeDirection);
    edge.setAttribute('id', `${index}`);
    edge.setAttribute('source', '0');
    edge.setAttribute('target', '0');
  });
  flatten([...nodes, ...edges], graph);

  const parsed = format.parse(document);
  draft.attributes = parsed.getAttributes();
  [...draft.nodes.values()].forEach((attributes, index) =>
    Object.assign(attributes, withPlainNames(parsed.getNodeAttributes(index)))
  );
  draft.edges.forEach((edge, index) => {
    edge.attributes = withPlainNames(parsed.getEdgeAttributes(index));
    if (weights[index] !== undefined) edge.attributes.weight = weights[index];
  });
}
