import graphology from 'graphology';

/** Node cannot import the classes of Graphology 0.25 by name. */
export function createDirectedGraph<
  N extends object,
  E extends object
>(): graphology.DirectedGraph<N, E> {
  return new graphology.DirectedGraph<N, E>();
}
