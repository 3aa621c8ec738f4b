import {write} from 'graphology-gexf';
import type {AbstractGraph, Attributes} from 'graphology-types';
import type {Analysis} from '../model.js';
import {blockColor} from '../theme.js';
import {openSource} from './open-source.js';

type Formatter = NonNullable<NonNullable<Parameters<typeof write>[1]>['formatEdge']>;
type Test = (value: unknown) => boolean;

const isNumber: Test = value => Number.isFinite(value);
const matches =
  (pattern: RegExp): Test =>
  value =>
    typeof value === 'string' && pattern.test(value);
const isColor = matches(
  /^(#([\da-f]{3}|[\da-f]{6})|rgba?\(\s*\d+\s*,\s*\d+\s*,\s*\d+\s*(,\s*[\d.]+)?\))$/i
);

/** What GEXF can draw. Any other value under these names stays a plain attribute. */
const DRAWN = new Map<string, Test>([
  ['color', isColor],
  ['shape', matches(/^(disc|square|triangle|diamond|solid|dotted|dashed|double)$/)],
  ...['size', 'thickness', 'x', 'y', 'z'].map((name): [string, Test] => [name, isNumber])
]);
/** The items of a list that the writer spells so that they can be read back. */
const LIST_ITEMS = [isNumber, matches(/^[^\s,'"\\]([^\p{Cc},'"\\]*[^\s,'"\\])?$/u)];
/** XML has no way to write these. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function textOf(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** The names under which every value is a list, with items of one kind throughout. */
function findLists(all: Attributes[]): Set<string> {
  const kinds = new Map<string, Test[]>();
  for (const attributes of all)
    for (const [name, value] of Object.entries(attributes))
      kinds.set(
        name,
        Array.isArray(value)
          ? (kinds.get(name) ?? LIST_ITEMS).filter(test => value.every(test))
          : []
      );
  return new Set([...kinds.keys()].filter(name => kinds.get(name)?.length));
}

/** Gives each value a place in GEXF that can hold it, as text where nothing else can. */
function formatter(all: Attributes[], isEdge: boolean): Formatter {
  const lists = findLists(all);
  return (_key: string, {label, ...own}: Attributes) => {
    const viz: Attributes = {};
    const attributes: Attributes = {};
    let weight: number | undefined;
    for (const [name, value] of Object.entries(own)) {
      if (value === undefined || value === null) continue;
      if (isEdge && name === 'weight' && !Number.isNaN(Number(value)))
        weight = Number(value);
      else if (DRAWN.get(name)?.(value)) viz[name] = value;
      // The writer loses names such as `constructor`.
      else
        attributes[name in Object.prototype ? `${name}_` : name] =
          typeof value === 'object' && !lists.has(name) ? textOf(value) : value;
    }
    return {label: textOf(label ?? ''), weight, viz, attributes};
  };
}

function toGexf(graph: AbstractGraph): string {
  // The graph's own attributes become the names of elements.
  const meta = Object.entries(graph.getAttributes());
  graph.replaceAttributes(
    Object.fromEntries(meta.filter(([name]) => /^[a-z_][\w .-]*$/i.test(name)))
  );
  const attributesOf = (_key: string, attributes: Attributes): Attributes => attributes;
  return write(graph, {
    version: '1.3',
    formatNode: formatter(graph.mapNodes(attributesOf), false),
    formatEdge: formatter(graph.mapEdges(attributesOf), true)
  }).replace(UNWRITABLE, '\ufffd');
}

/** The graph with all its own attributes, and the blocks, colours and places shown. */
export function writeGexf({source, blocks, placement}: Analysis): Blob {
  const graph = openSource(source);
  let node = -1;
  graph.updateEachNodeAttributes((_, attributes) => ({
    ...attributes,
    block: blocks.blockOf[++node],
    confidence: blocks.confidence?.[node],
    ...(blocks.level && {level: blocks.level[node]}),
    ...(blocks.names[blocks.blockOf[node]] && {
      blockName: blocks.names[blocks.blockOf[node]]
    }),
    color: blockColor(blocks.blockOf[node], blocks.k),
    x: placement.x[node],
    y: placement.y[node]
  }));
  return new Blob([toGexf(graph)], {type: 'application/gexf+xml'});
}
