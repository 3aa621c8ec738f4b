// The import graphs of madge and dependency-cruiser.
import type {GraphDraft} from '../graph-draft.js';
import {isItem, type Item, itemOf, JsonError} from './json-document.js';

export interface Imports {
  format: string;
  modules: [name: string, needs: string[]][];
}

function isNames(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(name => typeof name === 'string');
}

function fromDependencyCruiser(modules: unknown[]): Imports['modules'] {
  return modules.map((module, index) => {
    const {source, dependencies} = itemOf(module);
    const needs =
      Array.isArray(dependencies) && dependencies.map(each => itemOf(each).resolved);
    if (typeof source === 'string' && isNames(needs)) return [source, needs];
    throw new JsonError('expected a "source" and its resolved "dependencies" here.', [
      'modules',
      index
    ]);
  });
}

export function findImports(data: Item): Imports | undefined {
  if (Array.isArray(data.modules) && isItem(data.modules[0]))
    return {
      format: "dependency-cruiser's JSON",
      modules: fromDependencyCruiser(data.modules)
    };
  const modules = Object.entries(data);
  // Lists named "nodes" and "edges" are a graph that happens to have no edges.
  return modules.length > 0 &&
    !('nodes' in data && ('edges' in data || 'links' in data)) &&
    modules.every(([, needs]) => isNames(needs))
    ? {format: "madge's JSON", modules: modules as Imports['modules']}
    : undefined;
}

export function readImports({format, modules}: Imports, draft: GraphDraft): void {
  draft.reading.format = format;
  draft.reading.dependency = {verb: 'imports', dependant: 'target'};
  draft.note('Edges run from a module to those that import it.');
  for (const [name] of modules) draft.mergeNode(name);
  for (const [target, needs] of modules)
    for (const source of new Set(needs))
      draft.addEdge({source, target, attributes: {}, undirected: false});
  for (const path of draft.nodes.keys)
    draft.nodes.assign(path, {folder: /^(.+)[/\\]/.exec(path)?.[1] ?? '.'});
}
