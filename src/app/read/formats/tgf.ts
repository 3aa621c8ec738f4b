// The Trivial Graph Format: nodes with their labels, a line with #, and edges with theirs.
import {FileError} from '../file-error.js';
import type {GraphDraft} from '../graph-draft.js';
import type {Choices} from '../reading.js';
import {forEachLine} from '../text/lines.js';
import {weighByAttribute} from '../weights.js';

const DIVIDER = /\n#[ \t]*(\n|$)/;
const SAMPLE_LENGTH = 4096;
const NODE = /^(\S+)\s*(.*)$/;
const EDGE = /^(\S+)\s+(\S+)\s*(.*)$/;

/** In an edge list with an empty comment, the names above it repeat. */
export function isTgf(text: string): boolean {
  const divider = text.search(DIVIDER);
  if (divider === -1) return false;
  const [ids, labels] = [new Set<string>(), new Set<string>()];
  for (const [, id, label] of text
    .slice(0, divider)
    .matchAll(/^ *([^\s#%]\S*)[ \t]*(\S*)/gm)) {
    if (ids.has(id) || labels.has(id) || ids.has(label)) return false;
    ids.add(id);
    labels.add(label);
  }
  const edges = [
    ...text
      .slice(divider, divider + SAMPLE_LENGTH)
      .matchAll(/^ *([^\s#%]\S*)[ \t]+(\S+)/gm)
  ];
  const named = edges.filter(
    ([, source, target]) => source !== target && ids.has(source) && ids.has(target)
  );
  return 2 * named.length > edges.length;
}

export function readTgf(text: string, draft: GraphDraft, choices: Choices): void {
  draft.reading.format = 'TGF';
  const divider = text.search(DIVIDER);
  if (divider === -1) throw new FileError('expected a line with only # above the edges.');
  const nodeLines = text.slice(0, divider).split('\n').length;
  forEachLine(text, (content, line) => {
    if (line <= nodeLines) {
      const [, id, label] = NODE.exec(content) ?? [];
      return draft.addNode(id, label ? {label} : {}, line);
    }
    const [, source, target, label] = EDGE.exec(content) ?? [];
    if (!target) throw new FileError('expected the ids of two nodes.', line);
    draft.addEdge({
      source,
      target,
      attributes: label ? {label} : {},
      undirected: false,
      line
    });
  });
  weighByAttribute(draft, choices);
}
