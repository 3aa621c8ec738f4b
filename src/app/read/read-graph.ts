import type {AbstractGraph} from 'graphology-types';
import {decode} from './decode.js';
import {readEdgeList} from './edge-list.js';
import {FileError, withFileName} from './file-error.js';
import {GraphDraft} from './graph-draft.js';
import {readJson} from './json.js';
import {readNodeTable} from './node-table.js';
import {readPajek} from './pajek.js';
import {readXml} from './xml.js';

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

/**
 * Reads Graphology JSON, a package-lock.json, GEXF, GraphML, Pajek or an edge list, in
 * Node, a page or a Web Worker. Repeated pairs give a multigraph. A broken or ambiguous
 * file throws an Error whose message names the file, the line and the cause.
 */
export function readGraph(bytes: Uint8Array, fileName: string): AbstractGraph {
  return withFileName(fileName, () => {
    const text = decode(bytes);
    const draft = new GraphDraft();
    chooseReader(text, fileName)(text, draft);
    return draft.toGraph();
  });
}

/** An edge list with a table of nodes, which adds labels, attributes and isolated nodes. */
export function readTables(edges: Uint8Array, nodes?: Uint8Array): AbstractGraph {
  const draft = new GraphDraft();
  if (nodes) withFileName('nodes.tsv', () => readNodeTable(decode(nodes), draft));
  return withFileName('edges.tsv', () => {
    readEdgeList(decode(edges), draft);
    return draft.toGraph();
  });
}
