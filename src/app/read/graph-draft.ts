import type {Attributes} from 'graphology-types';
import {FileError, quote} from './file-error.js';
import {checkLimit} from './limits.js';
import type {Reading} from './reading.js';

export interface DraftEdge {
  source: string;
  target: string;
  attributes: Attributes;
  undirected: boolean;
  key?: string;
}

/** What a file says, gathered first so that the graph can be of the narrowest type. */
export class GraphDraft {
  readonly nodes = new Map<string, Attributes>();
  readonly edges: DraftEdge[] = [];
  attributes: Attributes = {};
  /** Nodes that an edge names although the file's list of nodes lacks them. */
  readonly unlisted: string[] = [];
  readonly reading: Reading = {format: '', columns: [], notes: []};

  note(sentence: string): void {
    this.reading.notes.push(sentence);
  }

  addNode(key: string, attributes: Attributes, line?: number): void {
    if (this.nodes.has(key))
      throw new FileError(`the node ${quote(key)} is listed twice.`, line);
    checkLimit('node', this.nodes.size + 1, line);
    this.nodes.set(key, attributes);
  }

  /** For formats in which naming a node is enough to make it. */
  mergeNode(key: string): string {
    if (!this.nodes.has(key)) this.addNode(key, {});
    return key;
  }

  addEdge(edge: DraftEdge, line?: number): void {
    checkLimit('edge', this.edges.length + 1, line);
    if (!this.nodes.has(edge.source)) this.unlisted.push(this.mergeNode(edge.source));
    if (!this.nodes.has(edge.target)) this.unlisted.push(this.mergeNode(edge.target));
    this.edges.push(edge);
  }

  reverse(): void {
    for (const edge of this.edges)
      [edge.source, edge.target] = [edge.target, edge.source];
  }

  /** For formats whose keys are serial numbers, with the name beside them. */
  labelNodesByName(): void {
    for (const [key, attributes] of this.nodes) {
      const name: unknown = attributes.name ?? attributes.Name;
      if (typeof name === 'string' && name !== '' && name !== key)
        attributes.label ??= name;
    }
  }
}
