import type {AbstractGraph} from 'graphology-types';
import {decode} from './decode.js';
import {readEdgeList} from './edge-list.js';
import {FileError, withFileName} from './file-error.js';
import {GraphDraft} from './graph-draft.js';
import {readJson} from './json.js';
import {readNodeTable} from './node-table.js';
import {readPajek} from './pajek.js';
import type {Choices, Reading} from './reading.js';
import {readXml} from './xml.js';

export {FileError} from './file-error.js';
export {type Choices, describeReading, type Reading} from './reading.js';

export interface ReadGraph {
  graph: AbstractGraph;
  reading: Reading;
}

type Reader = (text: string, draft: GraphDraft) => void;

/** Formats that could pass for an edge list and give a wrong graph. */
const FOREIGN =
  /^(%%MatrixMarket|(strict\s+)?(di)?graph\b.*\{|graph\s*\[|nodedef>|dl\s+n\s*=)/i;

/** By content first, since names mislead: Pajek and JSON also come as .txt. */
function chooseReader(text: string, fileName: string): Reader {
  const start = text.trimStart();
  if (start === '') throw new FileError('the file is empty.');
  if (FOREIGN.test(start) || /\.(gml|dot|gv|mtx|sif|adjlist)$/i.test(fileName))
    throw new FileError(
      'this format cannot be read. Use Graphology JSON, GEXF, GraphML, Pajek or an edge list.'
    );
  if (/^<([?!]|gexf|graphml|html)/.test(start)) return readXml;
  if (/^(\{\s*["}]|\[\s*[[{])/.test(start)) return readJson;
  if (/^[ \t]*\*vertices\s+\d/im.test(start)) return readPajek;
  if (/\.(gexf|graphml|xml)$/i.test(fileName)) return readXml;
  if (/\.json$/i.test(fileName)) return readJson;
  return /^\*network|^\*vertices/i.test(start) || /\.paj$/i.test(fileName)
    ? readPajek
    : readEdgeList;
}

function finish(draft: GraphDraft, format: string, {reverse}: Choices): ReadGraph {
  if (reverse)
    for (const edge of draft.edges)
      [edge.source, edge.target] = [edge.target, edge.source];
  const notes = reverse ? ['Every edge was turned round.'] : [];
  return {graph: draft.toGraph(), reading: {format, columns: [], notes}};
}

const FORMAT_NAMES = new Map<Reader, string>([
  [readXml, 'XML'],
  [readJson, 'JSON'],
  [readPajek, 'Pajek'],
  [readEdgeList, 'an edge list']
]);

/**
 * Reads a graph file in Node, a page or a Web Worker, and says how. A broken or ambiguous
 * file throws a FileError whose message names the file, the line and the cause.
 */
export function readFile(
  bytes: Uint8Array,
  fileName: string,
  choices: Choices = {}
): ReadGraph {
  return withFileName(fileName, () => {
    const text = decode(bytes);
    const draft = new GraphDraft();
    const reader = chooseReader(text, fileName);
    reader(text, draft);
    return finish(draft, FORMAT_NAMES.get(reader) as string, choices);
  });
}

/** An edge list with a table of nodes, which adds labels, attributes and isolated nodes. */
export function readFolder(
  edges: Uint8Array,
  nodes?: Uint8Array,
  choices: Choices = {}
): ReadGraph {
  const draft = new GraphDraft();
  if (nodes) withFileName('nodes.tsv', () => readNodeTable(decode(nodes), draft));
  return withFileName('edges.tsv', () => {
    readEdgeList(decode(edges), draft);
    return finish(draft, 'an edge list', choices);
  });
}

export function readGraph(bytes: Uint8Array, fileName: string): AbstractGraph {
  return readFile(bytes, fileName).graph;
}

export function readTables(edges: Uint8Array, nodes?: Uint8Array): AbstractGraph {
  return readFolder(edges, nodes).graph;
}
