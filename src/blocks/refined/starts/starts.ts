/** Cheap first guesses at the blocks. What they are cut from is computed once, for all k. */
import type {Estimate} from '../../../linalg/eigensolver.js';
import type {Random} from '../../../random.js';
import {kMeans} from '../../k-means.js';
import type {Pattern} from '../../types.js';
import type {Network} from '../network.js';
import {asDag, spanningForest, type Dag, type Forest} from '../shape.js';
import {orderStart, toStart, type Start} from '../start.js';
import {cutAtShares, cutIntoSectors, equalShares, wrapHeights} from './cuts.js';
import {springLevels} from './levels.js';
import {patchwork} from './patchwork.js';
import {byLikeness, embed, walkModes, type ModeOptions} from './walk-modes.js';

/** A start need not be k-means at its best. */
const QUICK_K_MEANS = {restarts: 3, sampleSize: 300};

/** A line of starts. Each is made only when it is asked for. */
type Line = Generator<Start>;

function once<T>(compute: () => T): () => T {
  let cached: {value: T} | undefined;
  return () => (cached ??= {value: compute()}).value;
}

export class Starts {
  readonly modes: () => Estimate[];
  readonly levels: () => Float64Array;
  readonly forest: () => Forest;
  readonly dag: () => Dag | null;
  private readonly reverseModes: () => Estimate[];
  private readonly random: Random;
  private readonly made = new Map<number, {starts: Start[]; line: Line}>();

  constructor(
    private readonly network: Network,
    private readonly pattern: Pattern,
    private readonly options: ModeOptions
  ) {
    this.random = options.random;
    this.modes = once(() => walkModes(network, false, options));
    this.reverseModes = once(() => walkModes(network, true, options));
    this.levels = once(() => springLevels(network, options.onStep));
    this.forest = once(() => spanningForest(network, options.onStep));
    this.dag = once(() => asDag(network));
  }

  /** Up to `count` starts with k blocks in flow order, the more promising kinds first. */
  take(k: number, count: number): Start[] {
    const {starts, line} = this.made.get(k) ?? {
      starts: [],
      line: this.pattern === 'cyclic' ? this.cycles(k) : this.hierarchies(k)
    };
    this.made.set(k, {starts, line});
    while (starts.length < count) {
      const {done, value} = line.next();
      if (done) break;
      starts.push(value);
      this.options.onStep();
    }
    return starts.slice(0, count);
  }

  private cluster(columns: Float64Array[], k: number): Start {
    const clusters = kMeans(columns, k, {...QUICK_K_MEANS, random: this.random});
    return orderStart(toStart(this.network, new Uint8Array(clusters), k), this.pattern);
  }

  private *hierarchies(k: number): Line {
    const start = (blocks: Uint8Array): Start => toStart(this.network, blocks, k);
    yield start(cutAtShares(this.levels(), equalShares(k)));
    // Levels tell only the ends of a long, noisy chain apart. The walk sees its middle too.
    yield this.cluster(embed(this.modes(), k, false), k);
    yield this.cluster([this.levels()], k);

    const dag = this.dag();
    if (dag) {
      const {stepsBefore, stepsAfter, depth} = dag;
      const squeeze = Math.min(1, k / depth);
      yield start(new Uint8Array(stepsBefore.map(steps => steps * squeeze)));
      yield start(
        new Uint8Array(stepsAfter.map(steps => k - 1 - Math.floor(steps * squeeze)))
      );
    }

    yield this.cluster(embed(this.reverseModes(), k, false), k);
    // Tiers are seldom equal in size. The caller's count ends this.
    for (;;) yield start(cutAtShares(this.levels(), equalShares(k).map(this.random)));
  }

  private *cycles(k: number): Line {
    const forest = this.forest();
    const start = (blocks: Uint8Array): Start => toStart(this.network, blocks, k);
    const sectors = ({re, im}: Estimate): Start =>
      orderStart(start(cutIntoSectors(re, im, k, forest)), 'cyclic');
    const modes = byLikeness(this.modes(), k);
    const alongTree = (): Start => start(wrapHeights(forest, k));

    if (forest.componentCount > 1)
      yield start(patchwork(this.network, forest, [alongTree(), ...modes.map(sectors)]));
    if (modes.length > 0) yield sectors(modes[0]);
    yield this.cluster(embed(this.modes(), k, true), k);
    if (modes.length > 1) yield sectors(modes[1]);
    yield alongTree();
    yield this.cluster(embed(this.reverseModes(), k, true), k);
    const reverseModes = byLikeness(this.reverseModes(), k);
    for (let i = 0; i < Math.max(modes.length, reverseModes.length); i++)
      for (const mode of [reverseModes[i], modes[i + 2]]) if (mode) yield sectors(mode);
  }
}
