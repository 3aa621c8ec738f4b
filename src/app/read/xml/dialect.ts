import type {AbstractGraph} from 'graphology-types';

/** What GEXF and GraphML do differently. */
export interface Dialect {
  name: string;
  /** The attribute that sets the direction on the graph, and the one on an edge. */
  direction: [graph: string, edge: string];
  /** Mends the document where its parser would misread it. */
  prepare(document: Document): void;
  /** An edge's weights as the file spells them: none, one, or one for each time. */
  weightTexts(document: Document): (edge: Element) => string[];
  parse(document: Document): AbstractGraph;
}

/** XML Schema spells truth `true` or `1`, and the parsers know only the first. */
export function plainBoolean(text: string | null): string {
  return `${/^\s*(true|1)\s*$/i.test(text ?? '')}`;
}
