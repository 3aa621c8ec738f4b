import type {AbstractGraph} from 'graphology-types';
import {readFile, readFolder, type ReadGraph} from '../../read/read-graph.js';
import type {Source} from '../model.js';

export function readSource({name, bytes, folder, choices}: Source): ReadGraph {
  return folder
    ? readFolder(bytes, folder.nodes, choices)
    : readFile(bytes, name, choices);
}

export function openSource(source: Source): AbstractGraph {
  return readSource(source).graph;
}
