import graphology from 'graphology';
import type {AbstractGraph, GraphConstructor} from 'graphology-types';
import {addEdge} from 'graphology-utils/add-edge.js';
import {FileError} from './file-error.js';
import type {GraphDraft} from './graph-draft.js';
import {counted, listed} from './phrases.js';

// Under nodenext, Graphology's types take its default export for the whole module.
const Graph = graphology as unknown as GraphConstructor;

function countRepeatedPairs({nodes, edges}: GraphDraft): number {
  const indexOf = new Map<string, number>();
  for (const key of nodes.keys()) indexOf.set(key, indexOf.size);
  const pairs = new Float64Array(edges.length);
  edges.forEach(({source, target, undirected}, edge) => {
    const i = indexOf.get(source) as number;
    const j = indexOf.get(target) as number;
    pairs[edge] = undirected
      ? -1 - (Math.min(i, j) * nodes.size + Math.max(i, j))
      : i * nodes.size + j;
  });
  pairs.sort();
  return pairs.reduce((count, pair, at) => count + Number(pair === pairs[at + 1]), 0);
}

/** Pairs of keys that may be two spellings of one name, as `Fox` and `fox.`, or 7 and 7.0. */
function findLookAlikes({nodes}: GraphDraft): string[][] {
  const variants = new Map<string, string>();
  const pairs: string[][] = [];
  for (const key of nodes.keys()) {
    const plain = key.normalize('NFKC').toLowerCase().replace(/\.0?$/, '');
    if (plain === key) continue;
    const other = nodes.has(plain) ? plain : variants.get(plain);
    if (other === undefined) variants.set(plain, key);
    else pairs.push([other, key]);
  }
  return pairs;
}

function noteOddities(draft: GraphDraft, repeated: number, undirected: number): void {
  const {unlisted} = draft;
  if (unlisted.length > 0)
    draft.note(
      `Added ${counted(unlisted.length, 'node')} that only edges name: ${listed(unlisted)}.`
    );
  if (undirected === draft.edges.length && undirected > 0)
    draft.note('The file gives its edges as undirected.');
  else if (undirected > 0)
    draft.note(`Counted ${counted(undirected, 'undirected edge')} both ways.`);
  if (repeated > 0) draft.note(`Added up ${counted(repeated, 'repeated edge')}.`);
  const lookAlikes = findLookAlikes(draft);
  if (lookAlikes.length > 0)
    draft.note(
      `Kept apart ${counted(lookAlikes.length, 'pair')} of names that differ only in ` +
        `case, width or a full stop, such as ${listed(lookAlikes[0])}.`
    );
}

/** The graph of the narrowest type that holds the draft, whose notes it completes. */
export function buildGraph(draft: GraphDraft): AbstractGraph {
  const {nodes, edges} = draft;
  if (nodes.size === 0) throw new FileError('the file holds no nodes or edges.');
  const undirected = edges.reduce((count, edge) => count + Number(edge.undirected), 0);
  const repeated = countRepeatedPairs(draft);
  noteOddities(draft, repeated, undirected);
  const graph = new Graph({
    type:
      undirected === 0 ? 'directed' : undirected < edges.length ? 'mixed' : 'undirected',
    multi: repeated > 0
  });
  graph.replaceAttributes(draft.attributes);

  // Graphology keeps neighbours in plain objects, so it loses or refuses the edges of a
  // node named like a member of Object.prototype. Such a name lives on as the label.
  const renamed = new Map<string, string>();
  for (const [name, attributes] of nodes) {
    let key = name;
    while (key in Object.prototype || (key !== name && nodes.has(key))) key += '_';
    if (key !== name) renamed.set(name, key);
    graph.addNode(key, key === name ? attributes : {label: name, ...attributes});
  }

  for (const {source, target, attributes, undirected, key} of edges)
    addEdge(
      graph,
      undirected,
      key && !graph.hasEdge(key) ? key : null,
      renamed.get(source) ?? source,
      renamed.get(target) ?? target,
      attributes
    );
  return graph;
}
