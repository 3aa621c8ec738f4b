import type {AbstractGraph} from 'graphology-types';
import {buildGraph} from './build-graph.js';
import {FileError, withFileName} from './file-error.js';
import {GraphDraft} from './graph-draft.js';
import {checkLimit} from './limits.js';
import type {Choices, Reading} from './reading.js';
import {chooseReader} from './recognise.js';
import {readNodeTable} from './table/node-table.js';
import {readTable} from './table/table.js';
import {decode} from './text/decode.js';
import {countOf} from './text/lines.js';
import {unpack} from './text/unpack.js';
import {noteMissingWeights} from './weights.js';

export {FileError} from './file-error.js';
export {type Choices, describeReading, type Reading} from './reading.js';

export interface ReadGraph {
  graph: AbstractGraph;
  reading: Reading;
}

function textOf(bytes: Uint8Array): string {
  const text = decode(unpack(bytes));
  checkLimit('line', countOf(text, '\n'));
  return text;
}

function finish(draft: GraphDraft, choices: Choices): ReadGraph {
  const {reading} = draft;
  for (const role of ['source', 'target', 'weight'] as const)
    if (choices[role] !== undefined && reading[role] === undefined)
      throw new FileError(
        `read as ${reading.format}, the file has no ${role} to choose.` +
          (role === 'weight' ? '' : ' Use --reverse to turn every edge round.')
      );
  if (choices.reverse) {
    draft.reverse();
    draft.note('Turned every edge round.');
  }
  noteMissingWeights(draft);
  return {graph: buildGraph(draft), reading};
}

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
    const text = textOf(bytes);
    const draft = new GraphDraft();
    chooseReader(text, fileName)(text, draft, choices);
    return finish(draft, choices);
  });
}

/** An edge list with a table of nodes, which adds labels, attributes and isolated nodes. */
export function readFolder(
  edges: Uint8Array,
  nodes?: Uint8Array,
  choices: Choices = {}
): ReadGraph {
  const draft = new GraphDraft();
  if (nodes) withFileName('nodes.tsv', () => readNodeTable(textOf(nodes), draft));
  return withFileName('edges.tsv', () => {
    readTable(textOf(edges), draft, choices);
    return finish(draft, choices);
  });
}

export function readGraph(bytes: Uint8Array, fileName: string): AbstractGraph {
  return readFile(bytes, fileName).graph;
}

export function readTables(edges: Uint8Array, nodes?: Uint8Array): AbstractGraph {
  return readFolder(edges, nodes).graph;
}
