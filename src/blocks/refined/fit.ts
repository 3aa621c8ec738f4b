/**
 * Mean-field EM on the block model. Each node keeps the sums of its neighbours' beliefs,
 * and only a node that changes its mind tells them, so late sweeps touch few edges.
 */
import {estimate, type Model, type Parameters} from './model.js';
import type {Network} from './network.js';
import type {Start} from './start.js';
import {tallyBlocks, type Tally} from './tally.js';
import type {Links} from './weights.js';

/** A block this far behind the best, in log-odds, is taken as impossible. */
const NEGLIGIBLE = -12;

/** A node keeps its beliefs until this much probability has to move. */
const WORTH_TELLING = 0.01;

/** The fit has converged when a sweep moves this much probability a node, or less. */
const SETTLED = 5e-4;

// A node's row: its k beliefs, k sums over targets, k sums over sources, its entropy.
const TO_TARGETS = 1;
const FROM_SOURCES = 2;
const ENTROPY = 3;

/** A prior of its own for each kind of node. */
export interface Priors {
  kindOf: Uint8Array;
  /** kinds × k */
  logShares: Float64Array;
}

export class Fit {
  readonly k: number;
  readonly stride: number;
  readonly rows: Float32Array;
  readonly tally: Tally;
  parameters: Parameters;
  converged = false;
  private entropy = 0;

  /** `spare` is a discarded fit, whose memory is taken over if it is large enough. */
  constructor(
    readonly network: Network,
    readonly model: Model,
    {k, blocks, weight}: Start,
    spare?: Fit
  ) {
    this.k = k;
    this.stride = ENTROPY * k + 1;
    const length = network.order * this.stride;
    this.rows =
      spare && spare.rows.buffer.byteLength >= length * Float32Array.BYTES_PER_ELEMENT
        ? new Float32Array(spare.rows.buffer, 0, length).fill(0)
        : new Float32Array(length);
    for (let node = 0; node < blocks.length; node++)
      this.rows[node * this.stride + blocks[node]] = 1;
    this.sumNeighbours(network.out, blocks, TO_TARGETS * k);
    this.sumNeighbours(network.into, blocks, FROM_SOURCES * k);
    this.tally = tallyBlocks(blocks, weight, model.byDegree ? network.activity : null);
    this.parameters = estimate(network, model, this.tally);
  }

  /** A lower bound on the log-likelihood of the graph, with the blocks summed out. */
  get score(): number {
    return this.parameters.logLikelihood + this.entropy;
  }

  belief(node: number, block: number): number {
    return this.rows[node * this.stride + block];
  }

  /** Each node's most probable block. */
  blocks(): Uint8Array {
    const {k, stride, rows} = this;
    const blocks = new Uint8Array(this.network.order);
    for (let node = 0, at = 0; node < blocks.length; node++, at += stride)
      for (let s = 1; s < k; s++)
        if (rows[at + s] > rows[at + blocks[node]]) blocks[node] = s;
    return blocks;
  }

  /** Updates each node's beliefs in turn, and then the parameters. */
  sweep(priors?: Priors): void {
    const {k, stride, rows} = this;
    const {order, activity} = this.network;
    const {byDegree} = this.model;
    const {mass} = this.tally;
    const {rates} = this.parameters;
    const {logShares, kindOf} = priors ?? {...this.parameters, kindOf: null};

    // For block s and each t: the log rate to t, the log rate from t, and their sum.
    const terms = new Float64Array(3 * k * k);
    for (let s = 0; s < k; s++)
      for (let t = 0; t < k; t++) {
        const [to, from] = [rates[s * k + t], rates[t * k + s]];
        terms.set([Math.log(to), Math.log(from), to + from], 3 * (s * k + t));
      }

    const field = new Float64Array(k);
    const change = new Float64Array(k);
    let moved = 0;
    for (let node = 0, at = 0; node < order; node++, at += stride) {
      const theta = byDegree ? activity[node] : 1;
      const prior = kindOf ? kindOf[node] * k : 0;
      for (let t = 0; t < k; t++) change[t] = theta * (mass[t] - theta * rows[at + t]);

      let top = -Infinity;
      for (let s = 0, term = 0; s < k; s++) {
        let value = logShares[prior + s];
        for (let t = 0; t < k; t++, term += 3)
          value +=
            rows[at + k + t] * terms[term] +
            rows[at + 2 * k + t] * terms[term + 1] -
            change[t] * terms[term + 2];
        field[s] = value;
        if (value > top) top = value;
      }

      let total = 0;
      let meanGap = 0;
      for (let s = 0; s < k; s++) {
        const gap = field[s] - top;
        const odds = gap < NEGLIGIBLE ? 0 : gap === 0 ? 1 : Math.exp(gap);
        total += field[s] = odds;
        meanGap += odds * gap;
      }

      let gained = 0;
      for (let s = 0; s < k; s++) {
        change[s] = Math.fround(field[s] / total) - rows[at + s];
        gained += Math.abs(change[s]) / 2;
      }
      if (gained <= WORTH_TELLING) continue;
      moved += gained;
      this.move(node, theta, change, Math.log(total) - meanGap / total);
    }
    this.parameters = estimate(this.network, this.model, this.tally);
    this.converged = moved <= SETTLED * order;
  }

  private move(node: number, theta: number, change: Float64Array, entropy: number): void {
    const {k, rows} = this;
    const {weight, sizes, mass, selfPairs} = this.tally;
    const at = node * this.stride;
    for (let s = 0, cell = 0; s < k; s++) {
      const step = change[s];
      const received = rows[at + FROM_SOURCES * k + s];
      const after = rows[at + s] + step;
      sizes[s] += step;
      mass[s] += theta * step;
      for (let t = 0; t < k; t++, cell++) {
        weight[cell] += step * rows[at + TO_TARGETS * k + t] + received * change[t];
        selfPairs[cell] += theta * theta * (step * rows[at + t] + after * change[t]);
      }
    }
    for (let s = 0; s < k; s++) rows[at + s] += change[s];
    this.entropy -= rows[at + ENTROPY * k];
    rows[at + ENTROPY * k] = entropy;
    this.entropy += rows[at + ENTROPY * k];
    this.tell(this.network.out, node, change, FROM_SOURCES * k);
    this.tell(this.network.into, node, change, TO_TARGETS * k);
  }

  private tell(links: Links, node: number, change: Float64Array, part: number): void {
    const {k, stride, rows} = this;
    const {offsets, columns, values} = links;
    for (let e = offsets[node], end = offsets[node + 1]; e < end; e++) {
      const at = columns[e] * stride + part;
      const weight = values[e];
      for (let s = 0; s < k; s++) rows[at + s] += weight * change[s];
    }
  }

  private sumNeighbours(links: Links, blocks: Uint8Array, part: number): void {
    const {stride, rows} = this;
    const {order, offsets, columns, values} = links;
    for (let node = 0, e = 0; node < order; node++) {
      const at = node * stride + part;
      for (const end = offsets[node + 1]; e < end; e++)
        rows[at + blocks[columns[e]]] += values[e];
    }
  }
}
