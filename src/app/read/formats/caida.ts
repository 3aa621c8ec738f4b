import {FileError} from '../file-error.js';
import type {GraphDraft} from '../graph-draft.js';
import {forEachLine} from '../text/lines.js';

export const RELATIONSHIP = /^(\d+)\|(\d+)\|(-1|0)(?:\||$)/;

/** CAIDA's AS relationships. Nodes of the clique that a comment names get `tier1: 1`. */
export function readCaida(text: string, draft: GraphDraft): void {
  draft.reading.format = "CAIDA's AS relationships";
  draft.note('Edges run from customer to provider, and both ways between peers.');
  const link = (source: string, target: string, line: number): void =>
    draft.addEdge({
      source: draft.mergeNode(source),
      target: draft.mergeNode(target),
      attributes: {},
      undirected: false,
      line
    });
  forEachLine(text, (content, line) => {
    const [, first, second, code] = RELATIONSHIP.exec(content) ?? [];
    if (!code) throw new FileError('expected provider|customer|-1 or peer|peer|0.', line);
    link(second, first, line);
    if (code === '0') link(first, second, line);
  });

  const clique = /^# (?:inferred|input) clique:(.*)$/m.exec(text)?.[1].match(/\d+/g);
  for (const node of clique ?? []) draft.nodes.assign(draft.mergeNode(node), {tier1: 1});
}
