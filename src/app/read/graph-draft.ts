import graphology from 'graphology';
import type {AbstractGraph, Attributes, GraphConstructor} from 'graphology-types';
import {addEdge} from 'graphology-utils/add-edge.js';
import {FileError, quote} from './file-error.js';

// Under nodenext, Graphology's types take its default export for the whole module.
const Graph = graphology as unknown as GraphConstructor;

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

  addNode(key: string, attributes: Attributes, line?: number): void {
    if (this.nodes.has(key))
      throw new FileError(`the node ${quote(key)} is listed twice.`, line);
    this.nodes.set(key, attributes);
  }

  addEdge(edge: DraftEdge, line?: number): void {
    for (const end of [edge.source, edge.target])
      if (!this.nodes.has(end))
        throw new FileError(
          `an edge names the node ${quote(end)}, which the file does not list.`,
          line
        );
    this.edges.push(edge);
  }

  toGraph(): AbstractGraph {
    if (this.nodes.size === 0) throw new FileError('the file holds no nodes or edges.');
    const undirected = this.edges.filter(edge => edge.undirected).length;
    const graph = new Graph({
      type:
        undirected === 0
          ? 'directed'
          : undirected < this.edges.length
            ? 'mixed'
            : 'undirected',
      multi: this.hasParallelEdges()
    });
    graph.replaceAttributes(this.attributes);

    // Graphology keeps neighbours in plain objects, so it loses or refuses the edges of a
    // node named like a member of Object.prototype. Such a name lives on as the label.
    const renamed = new Map<string, string>();
    for (const [name, attributes] of this.nodes) {
      let key = name;
      while (key in Object.prototype || (key !== name && this.nodes.has(key))) key += '_';
      if (key !== name) renamed.set(name, key);
      graph.addNode(key, key === name ? attributes : {label: name, ...attributes});
    }

    for (const {source, target, attributes, undirected, key} of this.edges)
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

  private hasParallelEdges(): boolean {
    const indexOf = new Map([...this.nodes.keys()].map((key, index) => [key, index]));
    const pairs = Float64Array.from(this.edges, ({source, target, undirected}) => {
      const i = indexOf.get(source) as number;
      const j = indexOf.get(target) as number;
      return undirected
        ? -1 - (Math.min(i, j) * indexOf.size + Math.max(i, j))
        : i * indexOf.size + j;
    }).sort();
    return pairs.some((pair, position) => pair === pairs[position + 1]);
  }
}
