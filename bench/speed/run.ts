// npm run bench [-- peers scale kernels shapes huge]. Each target is a ratio within this one run.
import {mkdtempSync, rmSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import type {ArrayOptions} from 'graphology-spectral-blocks/arrays';
import {printChecks, type Check} from '../checks.js';
import {sparsePlanted} from '../planted.js';
import {findPython, measureInNode, measureInSciPy} from './contestants.js';
import {writeGraphFile} from './graph-file.js';
import type {Measurement, Request} from './measure.js';
import {HARD_SHAPES} from './shapes.js';

const K = 5;
const ORDER = 100_000;
const DEGREE = 10;
const RUNS = 5;
const GRAPHS = [
  {shape: 'cyclic', pattern: 'cyclic', noise: 0.2},
  {shape: 'layered', pattern: 'acyclic', noise: 0.1}
] as const;
const METHODS = ['published', 'refined'] as const;

type Graph = (typeof GRAPHS)[number];

const folder = mkdtempSync(join(tmpdir(), 'spectral-blocks-'));
const file = join(folder, 'graph.bin');

function plant({shape, noise}: Graph, order: number): void {
  console.log(
    `\n${shape}, ${order.toLocaleString('en-US')} nodes, ${DEGREE} edges a node`
  );
  writeGraphFile(
    file,
    sparsePlanted({shape, order, k: K, degree: DEGREE, noise, seed: 1})
  );
}

function measure(
  pattern: Graph['pattern'],
  options: ArrayOptions,
  runs: number,
  call: Request['call'] = 'arrays'
): Measurement {
  const what = `${pattern === 'cyclic' ? 'bcs' : 'bas'} ${options.k ?? options.method ?? 'refined'}`;
  const label = call === 'pagerank' ? call : `${what}, ${call}`;
  return measureInNode(label, {file, runs, pattern, call, options: {k: K, ...options}});
}

function ratio(
  name: string,
  ours: Measurement,
  theirs: Measurement,
  most: number
): Check {
  return {name, value: ours.seconds / theirs.seconds, most};
}

function memoryShare(name: string, {peakBytes = NaN}: Measurement, order: number): Check {
  const allowed = order * (32 * DEGREE + 600);
  return {name: `${name}: memory / allowance`, value: peakBytes / allowed, most: 1};
}

function* peers(): Generator<Check> {
  const python = findPython();
  if (!python)
    console.log(
      'No Python with SciPy and scikit-learn was found: that peer is left out.'
    );
  for (const graph of GRAPHS) {
    const {shape, pattern} = graph;
    plant(graph, ORDER);
    const [published, refined] = METHODS.map(method => measure(pattern, {method}, RUNS));
    if (python) {
      const scipy = measureInSciPy(python, file, K, RUNS);
      const excess = (published.error ?? NaN) - (scipy.error ?? NaN);
      yield ratio(`${shape}, published / SciPy`, published, scipy, 1);
      yield {name: `${shape}, published: error − SciPy's`, value: excess, most: 0.01};
      yield ratio(`${shape}, refined / SciPy`, refined, scipy, 2);
    }
    yield ratio(
      `${shape}, auto / k given`,
      measure(pattern, {k: 'auto'}, RUNS),
      refined,
      6
    );
    const [ours, pagerank] = (['graph', 'pagerank'] as const).map(call =>
      measure(pattern, {}, RUNS, call)
    );
    yield ratio(`${shape}, on a graph / pagerank`, ours, pagerank, 1.5);
    yield memoryShare(`${shape}, published`, published, ORDER);
    yield memoryShare(`${shape}, refined`, refined, ORDER);
  }
}

function* scale(): Generator<Check> {
  for (const graph of GRAPHS) {
    const [small, large] = [ORDER, 10 * ORDER].map(order => {
      plant(graph, order);
      return METHODS.map(method =>
        measure(graph.pattern, {method}, order === ORDER ? RUNS : 3)
      );
    });
    for (const [i, method] of METHODS.entries()) {
      yield ratio(
        `${graph.shape}, ${method}: ten times the size`,
        large[i],
        small[i],
        20
      );
      yield memoryShare(`${graph.shape}, ${method}, large`, large[i], 10 * ORDER);
    }
  }
}

function* shapes(): Generator<Check> {
  for (const [name, generate] of Object.entries(HARD_SHAPES)) {
    const [small, large] = [ORDER / 2, 5 * ORDER].map(order => {
      console.log(`\n${name}, ${order.toLocaleString('en-US')} nodes`);
      writeGraphFile(file, {edges: generate(order), planted: new Int32Array()});
      return [
        ...GRAPHS.map(({pattern}) => measure(pattern, {}, 1)),
        measure('acyclic', {method: 'published'}, 1)
      ];
    });
    for (const [i, call] of ['bcs', 'bas', 'bas published'].entries())
      yield ratio(`${name}, ${call}: ten times`, large[i], small[i], 20);
  }
}

function* huge(): Generator<Check> {
  for (const graph of GRAPHS) {
    plant(graph, 50 * ORDER);
    for (const method of METHODS) {
      const result = measure(graph.pattern, {method}, 1);
      const name = `${graph.shape}, ${method}, huge`;
      yield memoryShare(name, result, 50 * ORDER);
      yield {name: `${name}: longest silence, s`, value: result.longestSilence ?? NaN};
    }
  }
}

function* kernels(): Generator<Check> {
  for (const graph of GRAPHS) {
    plant(graph, ORDER);
    for (const method of METHODS) {
      const [plain, fast] = (['plain', 'arrays'] as const).map(call =>
        measure(graph.pattern, {method}, RUNS, call)
      );
      const name = `${graph.shape}, ${method}: gain from WebAssembly`;
      yield {name, value: plain.seconds / fast.seconds, least: 1.3};
    }
  }
}

const PARTS: Record<string, () => Generator<Check>> = {
  peers,
  scale,
  kernels,
  shapes,
  huge
};

try {
  const names = process.argv.length > 2 ? process.argv.slice(2) : ['peers', 'scale'];
  const unknown = names.find(name => !Object.hasOwn(PARTS, name));
  if (unknown)
    throw new Error(`No part "${unknown}". The parts: ${Object.keys(PARTS).join(', ')}.`);
  printChecks(
    ['Ratios', '', 'measured'],
    names.flatMap(name => [...PARTS[name]()])
  );
} finally {
  rmSync(folder, {recursive: true});
}
