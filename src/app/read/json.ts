import type {Attributes} from 'graphology-types';
import {
  findNodeAtLocation,
  type JSONPath,
  parseTree,
  printParseErrorCode,
  visit
} from 'jsonc-parser';
import {dependencyGraph} from './dependency-graph.js';
import {FileError, lineCounter} from './file-error.js';
import type {GraphDraft} from './graph-draft.js';

type Item = Record<string, unknown>;

function isItem(value: unknown): value is Item {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `JSON.parse` is quick but seldom says where, so a second parser looks for the line. */
function parse(text: string): Item {
  try {
    const data: unknown = JSON.parse(text);
    return isItem(data) ? data : {};
  } catch (error) {
    const onError = (code: number, offset: number): never => {
      const isAtEnd = !text.includes('}', offset);
      const cause = isAtEnd
        ? 'it ends too early. Was the file cut short?'
        : `${printParseErrorCode(code)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase()}.`;
      throw new FileError(`the JSON is broken: ${cause}`, lineCounter(text)(offset));
    };
    visit(text, {onError}, {disallowComments: true});
    throw error;
  }
}

function lineOfPath(text: string, path: JSONPath): number | undefined {
  const root = parseTree(text);
  const node = root && findNodeAtLocation(root, path);
  return node && lineCounter(text)(node.offset);
}

function keyIn(item: Item, name: string): string {
  const key = item[name];
  if (typeof key === 'string' || typeof key === 'number') return String(key);
  throw new FileError(`expected a "${name}" here, as graph.export() writes it.`);
}

function attributesOf({attributes}: Item): Attributes {
  if (attributes === undefined || attributes === null) return {};
  if (isItem(attributes)) return attributes;
  throw new FileError('"attributes" must be an object.');
}

/** What `graph.export()` writes, or a package-lock.json. */
export function readJson(text: string, draft: GraphDraft): void {
  const parsed = parse(text);
  const data = (
    'lockfileVersion' in parsed ? dependencyGraph(parsed).export() : parsed
  ) as Item;

  function forEachItem(list: string, read: (item: Item) => void): void {
    const items = data[list];
    if (!Array.isArray(items))
      throw new FileError(`expected a list "${list}", as graph.export() writes it.`);
    items.forEach((item: unknown, index) => {
      try {
        read(isItem(item) ? item : {});
      } catch (error) {
        throw new FileError((error as Error).message, lineOfPath(text, [list, index]));
      }
    });
  }

  const allUndirected = isItem(data.options) && data.options.type === 'undirected';
  draft.attributes = attributesOf(data);
  forEachItem('nodes', node => draft.addNode(keyIn(node, 'key'), attributesOf(node)));
  forEachItem('edges', edge =>
    draft.addEdge({
      key: edge.key === undefined || edge.key === null ? undefined : keyIn(edge, 'key'),
      source: keyIn(edge, 'source'),
      target: keyIn(edge, 'target'),
      attributes: attributesOf(edge),
      undirected: allUndirected || edge.undirected === true
    })
  );
}
