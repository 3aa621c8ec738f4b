// What the paper's two applications (section 7) share.
import type {AbstractGraph} from 'graphology-types';
import {inversionError, kendallTau} from 'graphology-spectral-blocks/metrics';
import type {EdgeArrays} from 'graphology-spectral-blocks/arrays';
import {agreement, blockFlow} from '../../../src/blocks/flow.js';
import {modulus, type Complex} from '../../../src/linalg/complex.js';
import {mean} from '../../checks.js';
import {byName, type Contest, type Context, type Table} from '../experiment.js';
import {count, fixed, percent} from '../format.js';
import {findBlocks, methodsFor} from '../methods.js';

export interface Network {
  name: string;
  edges: EdgeArrays;
  k: number;
  /** Each node's height by a measure that the blocks should follow. */
  heights: number[];
  paperInversionErrors: Record<string, number | undefined>;
}

/** Each method's blocks, once for each seed. */
export type Runs = Record<string, Int32Array[]>;

export const SCORE_HEADER = ['method', 'inversion error', 'in the paper', 'τ-b', 'C_A'];

export function column<T = number>(graph: AbstractGraph, attribute: string): T[] {
  return graph.mapNodes((_, attributes) => attributes[attribute] as T);
}

export function runMethods({name, edges, k}: Network, {seeds, progress}: Context): Runs {
  return byName(methodsFor('acyclic'), method => {
    progress(`${name}, ${method}`);
    return seeds.map(seed => findBlocks(method, edges, 'acyclic', k, seed));
  });
}

function meanTau({heights}: Network, runs: Int32Array[]): number {
  return mean(runs.map(blocks => kendallTau(blocks, heights)));
}

export function scoreRow(network: Network, method: string, runs: Int32Array[]): string[] {
  const {edges, k, heights, paperInversionErrors} = network;
  return [
    method,
    percent(mean(runs.map(blocks => inversionError(blocks, heights)))),
    percent(paperInversionErrors[method], 0),
    fixed(meanTau(network, runs)),
    fixed(mean(runs.map(blocks => agreement(blockFlow(edges, blocks, k), 'acyclic'))))
  ];
}

export function rankingContest(network: Network, runs: Runs): Contest {
  const scores = byName(Object.keys(runs), method => meanTau(network, runs[method]));
  return {name: network.name, measure: 'τ-b', scores};
}

/** Blocks are numbered from 1 here, as in the paper. */
export function blockNames(k: number): string[] {
  return Array.from({length: k}, (_, block) => `block ${block + 1}`);
}

export function blockCells(sizes: number[], means: number[]): string[] {
  return sizes.map((size, block) => `${count(size)} (${fixed(means[block], 2)})`);
}

/** Each block's size, with its mean height in brackets. */
export function summariseBlocks({k, heights}: Network, blocks: Int32Array): string[] {
  const groups = Array.from({length: k}, (_, block) =>
    heights.filter((_, node) => blocks[node] === block)
  );
  return blockCells(
    groups.map(group => group.length),
    groups.map(mean)
  );
}

/** Several k×k tables, one below the other. */
export function matrixRows(k: number, matrices: Record<string, string[][]>): string[][] {
  const names = blockNames(k);
  return [
    ['', 'from', ...names.map(name => `to ${name}`)],
    ...Object.entries(matrices).flatMap(([title, matrix]) =>
      matrix.map((row, from) => [from === 0 ? title : '', names[from], ...row])
    )
  ];
}

export const LEADING = 8;

export function spectrumTable(id: string, name: string, eigenvalues: Complex[]): Table {
  return {
    id,
    title: `${name}: leading eigenvalues`,
    rows: [
      ['eigenvalue', ...eigenvalues.map((_, rank) => String(rank + 1))],
      ['modulus', ...eigenvalues.map(value => fixed(modulus(value)))]
    ]
  };
}
