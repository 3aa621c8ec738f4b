// The two real networks, from their public downloads or from tables of nodes and edges.
import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';

import type {AbstractGraph} from 'graphology-types';
import {readGraph} from '../../src/app/read/read-graph.js';
import {hasNetwork, loadNetwork} from '../networks.js';

export const FLORIDA_FILE = 'Florida.paj';
export const CAIDA_FILE = '20131101.as-rel.txt';

/** CAIDA's file, with the line that names tier 1, against which the blocks are scored. */
export function readRelationships(text: string): AbstractGraph {
  const graph = readGraph(Buffer.from(text), CAIDA_FILE);
  if (!graph.someNode((_, {tier1}) => tier1))
    throw new Error(`${CAIDA_FILE} has no "# inferred clique:" line to name tier 1.`);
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
