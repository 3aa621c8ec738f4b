import {readGraph} from '../../../src/app/read/read-graph.js';

export function read(content, fileName = 'g.txt') {
  return readGraph(
    typeof content === 'string' ? Buffer.from(content) : content,
    fileName
  );
}

/** Each edge as `a>b`, or `a-b` if undirected, with `:weight` if it has one. */
export function edgesOf(graph) {
  return graph.mapEdges(
    (_edge, {weight}, source, target, _from, _to, undirected) =>
      `${source}${undirected ? '-' : '>'}${target}${weight === undefined ? '' : `:${weight}`}`
  );
}
