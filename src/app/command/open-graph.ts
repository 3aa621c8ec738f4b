import {existsSync, readFileSync, statSync} from 'node:fs';
import {join, resolve} from 'node:path';
import type {AbstractGraph} from 'graphology-types';
import {readGraph, readTables} from '../read/read-graph.js';

/** A graph file, or a folder with edges.tsv and perhaps nodes.tsv. */
export function openGraph(file: string): AbstractGraph {
  // npm runs its scripts in the package's folder, and notes where the user was.
  const path = resolve(process.env.INIT_CWD ?? '.', file);
  if (!existsSync(path)) throw new Error(`there is no file or folder ${path}.`);
  if (!statSync(path).isDirectory()) return readGraph(readFileSync(path), file);

  const [edges, nodes] = ['edges.tsv', 'nodes.tsv']
    .map(name => join(path, name))
    .map(table => (existsSync(table) ? readFileSync(table) : undefined));
  if (!edges) throw new Error(`the folder ${path} holds no edges.tsv.`);
  return readTables(edges, nodes);
}
