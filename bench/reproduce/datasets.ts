// The two real networks, from their public downloads or from tables of nodes and edges.
import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {DirectedGraph} from 'graphology';
import type {AbstractGraph} from 'graphology-types';
import {readGraph} from '../../src/app/read/read-graph.js';
import {hasNetwork, loadNetwork} from '../networks.js';

export const FLORIDA_FILE = 'Florida.paj';
export const CAIDA_FILE = '20131101.as-rel.txt';

/** Edges run from customer to provider, and both ways between peers. */
export function readRelationships(text: string): DirectedGraph {
  const graph = new DirectedGraph();
  text.split(/\r?\n/).forEach((line, index) => {
    if (line === '' || line.startsWith('#')) return;
    const [, first, second, kind] = /^(\d+)\|(\d+)\|(-1|0)(?:\||$)/.exec(line) ?? [];
    if (!kind)
      throw new Error(
        `${CAIDA_FILE}, line ${index + 1}: expected provider|customer|-1 or peer|peer|0.`
      );
    graph.mergeEdge(second, first);
    if (kind === '0') graph.mergeEdge(first, second);
  });

  const clique = /^# (?:inferred|input) clique:(.*)$/m.exec(text)?.[1].match(/\d+/g);
  if (!clique)
    throw new Error(`${CAIDA_FILE} has no "# inferred clique:" line to name tier 1.`);
  for (const node of clique) graph.mergeNode(node, {tier1: 1});
  return graph;
}

export function loadFloridaBay(folder: string): AbstractGraph | undefined {
  if (hasNetwork('florida-bay', folder)) return loadNetwork('florida-bay', folder);
  const path = join(folder, FLORIDA_FILE);
  return existsSync(path) ? readGraph(readFileSync(path), FLORIDA_FILE) : undefined;
}

export function loadAutonomousSystems(folder: string): AbstractGraph | undefined {
  if (hasNetwork('as-2013', folder)) return loadNetwork('as-2013', folder);
  const path = join(folder, CAIDA_FILE);
  if (existsSync(path)) return readRelationships(readFileSync(path, 'utf8'));
  if (existsSync(`${path}.bz2`))
    throw new Error(`Unpack it first: bunzip2 -k ${path}.bz2`);
  return undefined;
}
