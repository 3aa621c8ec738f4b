// Graphs with known blocks that are not drawn from a plain block model.
import type {Pattern} from '../src/blocks/types.js';
import {equalBlocks} from '../src/generators/draw-blocks.js';
import {createRandom, type Random} from '../src/random.js';
import {
  drawFrom,
  drawIndex,
  EdgeList,
  membersOf,
  normal,
  weightedDraws
} from './draws.js';
import type {PlantedCase, PlantedGraph} from './planted.js';

type Model = (random: Random) => PlantedGraph;

/** Whether an edge between two blocks runs forward. */
type Forward = (from: number, to: number, k: number) => boolean;

const roundCycle: Forward = (from, to, k) => to === (from + 1) % k;
const alongChain: Forward = (from, to) => to === from + 1;
const upOrder: Forward = (from, to) => to > from;

/** Edges join random pairs, so only their direction shows the blocks. */
function directionOnly(isForward: Forward, bias: number): Model {
  const [order, k, degree] = [2500, 5, 20];
  return random => {
    const planted = equalBlocks(order, k, random);
    const list = new EdgeList(order);
    for (let e = 0; e < order * degree; e++) {
      let [a, b] = [drawIndex(order, random), drawIndex(order, random)];
      if (isForward(planted[b], planted[a], k)) [a, b] = [b, a];
      if (isForward(planted[a], planted[b], k) && random() > bias) [a, b] = [b, a];
      list.add(a, b);
    }
    return {edges: list.toArrays(), planted};
  };
}

interface Stepping {
  order: number;
  k: number;
  degree: number;
  /** The share of the edges for each step between blocks. The rest is noise. */
  shares: Record<number, number>;
  /** Modules that cut across the blocks, and the share of the edges that stay in one. */
  modules?: {count: number; keep: number};
}

function stepping(pattern: Pattern, options: Stepping): Model {
  const {order, k, degree, shares, modules = {count: 1, keep: 1}} = options;
  const steps = Object.keys(shares).map(Number);
  const odds = steps.map(step => shares[step]);
  const noise = 1 - odds.reduce((sum, share) => sum + share);
  return random => {
    const planted = equalBlocks(order, k, random);
    const cells = membersOf(
      equalBlocks(order, modules.count, random).map((m, node) => m * k + planted[node])
    );
    const drawKind = weightedDraws([...odds, noise], random);
    const list = new EdgeList(order);
    for (let e = 0; e < order * degree; e++) {
      const step = steps[drawKind()];
      let [from, to] = [drawIndex(k, random), drawIndex(k, random)];
      if (step !== undefined) {
        if (pattern === 'acyclic')
          from = Math.max(0, -step) + drawIndex(k - Math.abs(step), random);
        to = (from + step + k) % k;
      }
      const home = drawIndex(modules.count, random);
      const away = random() < modules.keep ? home : drawIndex(modules.count, random);
      list.add(
        drawFrom(cells[home * k + from], random),
        drawFrom(cells[away * k + to], random)
      );
    }
    return {edges: list.toArrays(), planted};
  };
}

/** All write to their boss and two teammates, half to the boss's boss; 30% are answered. */
const organisation: Model = random => {
  const [ranks, bosses, teams] = [[4], [-1], [[0]]];
  for (let boss = 0; ranks[boss] > 0; boss++) {
    const team = Array.from(
      {length: 2 + drawIndex(9, random)},
      (_, i) => ranks.length + i
    );
    for (const node of team)
      [ranks[node], bosses[node], teams[node]] = [ranks[boss] - 1, boss, team];
  }
  const list = new EdgeList(ranks.length);
  for (let node = 1; node < ranks.length; node++) {
    const mates = teams[node].filter(mate => mate !== node);
    const readers = [bosses[node], drawFrom(mates, random), drawFrom(mates, random)];
    if (bosses[node] > 0 && random() < 0.5) readers.push(bosses[bosses[node]]);
    for (const reader of readers) {
      list.add(node, reader);
      if (random() < 0.3) list.add(reader, node);
    }
  }
  return {edges: list.toArrays(), planted: Int32Array.from(ranks)};
};

/** Games in four divisions, from loser to winner by Bradley–Terry. */
function league(within: number): Model {
  const [order, k, games] = [600, 4, 40];
  return random => {
    const planted = equalBlocks(order, k, random);
    const skill = Array.from(planted, division => 1.5 * division + 0.3 * normal(random));
    const drawPlayer = membersOf(planted).map(players => {
      const draw = weightedDraws(
        players.map(() => Math.exp(0.5 * normal(random))),
        random
      );
      return () => players[draw()];
    });
    const list = new EdgeList(order);
    for (let game = 0; game < (order * games) / 2; game++) {
      const step = +(random() > within);
      const division = drawIndex(k - step, random);
      const [a, b] = [drawPlayer[division](), drawPlayer[division + step]()];
      if (random() < 1 / (1 + Math.exp(skill[a] - skill[b]))) list.add(a, b);
      else list.add(b, a);
    }
    return {edges: list.toArrays({counted: true}), planted};
  };
}

/** Papers cite earlier ones by fitness and age. The blocks are fifths of the timeline. */
const citations: Model = random => {
  const [order, k, cited, meanAge] = [4000, 5, 10, 600];
  const appeal = Array.from({length: order}, (_, paper) =>
    Math.exp(normal(random) + paper / meanAge)
  );
  const drawBefore = weightedDraws(appeal, random);
  const list = new EdgeList(order);
  for (let paper = 1; paper < order; paper++)
    for (let i = 0; i < cited; i++)
      if (random() < 0.01) list.add(paper, drawBefore(paper));
      else list.add(drawBefore(paper), paper);
  const planted = Int32Array.from(appeal, (_, paper) => (paper * k) / order);
  return {edges: list.toArrays(), planted};
};

/** A full table of flows between nodes of very different sizes. */
function table(isForward: Forward): Model {
  const [order, k] = [150, 5];
  return random => {
    const planted = equalBlocks(order, k, random);
    const sizes = Array.from(planted, () => Math.exp(1.5 * normal(random)));
    const list = new EdgeList(order);
    for (let a = 0; a < order; a++)
      for (let b = 0; b < order; b++) {
        const lift = isForward(planted[a], planted[b], k) ? 3 : 1;
        list.add(a, b, sizes[a] * sizes[b] * Math.exp(normal(random)) * lift);
      }
    return {edges: list.toArrays({counted: true}), planted};
  };
}

function toCase(name: string, pattern: Pattern, k: number, model: Model): PlantedCase {
  return {name, pattern, k, generate: seed => model(createRandom(seed))};
}

function steppingCase(name: string, pattern: Pattern, options: Stepping): PlantedCase {
  return toCase(name, pattern, options.k, stepping(pattern, options));
}

const MEDIUM = {order: 2000, k: 6, degree: 10};
const STICKY = {...MEDIUM, shares: {0: 0.7, 1: 0.2, [-1]: 0.05}};
const LONG = {order: 4000, k: 24, degree: 8};
const MODULAR = {order: 3000, k: 4, degree: 8, shares: {1: 0.9}};

export const OTHER_CASES: PlantedCase[] = [
  toCase('direction-cycle', 'cyclic', 5, directionOnly(roundCycle, 0.9)),
  toCase('direction-cycle-hard', 'cyclic', 5, directionOnly(roundCycle, 0.8)),
  toCase('direction-chain', 'acyclic', 5, directionOnly(alongChain, 0.9)),
  toCase('direction-order', 'acyclic', 5, directionOnly(upOrder, 0.85)),
  steppingCase('skipping-cycle', 'cyclic', {
    ...MEDIUM,
    k: 8,
    shares: {0: 0.15, 1: 0.3, 2: 0.3, 3: 0.15}
  }),
  steppingCase('two-way-cycle', 'cyclic', {...MEDIUM, shares: {1: 0.55, [-1]: 0.35}}),
  steppingCase('sticky-cycle', 'cyclic', STICKY),
  steppingCase('sticky-chain', 'acyclic', STICKY),
  steppingCase('long-cycle', 'cyclic', {...LONG, shares: {1: 0.7}}),
  steppingCase('long-chain', 'acyclic', {...LONG, shares: {1: 0.6, 2: 0.2}}),
  steppingCase('modular-tiers', 'acyclic', {
    ...MODULAR,
    modules: {count: 12, keep: 0.95}
  }),
  steppingCase('modular-cycle', 'cyclic', {...MODULAR, modules: {count: 12, keep: 0.99}}),
  toCase('organisation', 'acyclic', 5, organisation),
  toCase('league', 'acyclic', 4, league(0.8)),
  toCase('league-open', 'acyclic', 4, league(0.34)),
  toCase('citations', 'acyclic', 5, citations),
  toCase('table-tiers', 'acyclic', 5, table(upOrder)),
  toCase('table-cycle', 'cyclic', 5, table(roundCycle))
];

export function otherCase(name: string): PlantedCase {
  const found = OTHER_CASES.find(other => other.name === name);
  if (!found) throw new Error(`There is no case "${name}".`);
  return found;
}
