import type {EdgeSettings, Links, Network} from '../model.js';

/** 0.1 + 0.2 one way and 0.3 the other is no net flow. */
const ROUNDING = 1e-12;

/** For each node, a list of the edges whose lower end it is: no Map holds millions well. */
function listByLowerEnd({keys, sources, targets}: Network): {
  first: Int32Array;
  next: Int32Array;
} {
  const first = new Int32Array(keys.length).fill(-1);
  const next = new Int32Array(sources.length);
  for (let edge = sources.length - 1; edge >= 0; edge--) {
    if (sources[edge] === targets[edge]) continue;
    const low = Math.min(sources[edge], targets[edge]);
    next[edge] = first[low];
    first[low] = edge;
  }
  return {first, next};
}

/** The pairs that counted. The library has checked the weights by now. */
export function findLinks(network: Network, {weighted, asymmetric}: EdgeSettings): Links {
  const order = network.keys.length;
  const [sources, targets, weights]: number[][] = [[], [], []];
  const degrees = new Int32Array(order);
  function add(source: number, target: number, total: number, back: number): void {
    const offset = asymmetric ? back : 0;
    if (total - offset <= ROUNDING * offset) return;
    sources.push(source);
    targets.push(target);
    weights.push(total - offset);
    degrees[source]++;
    degrees[target]++;
  }

  const {first, next} = listByLowerEnd(network);
  const [rising, falling] = [new Float64Array(order), new Float64Array(order)];
  for (let low = 0; low < order; low++) {
    const highs: number[] = [];
    for (let edge = first[low]; edge !== -1; edge = next[edge]) {
      const high = Math.max(network.sources[edge], network.targets[edge]);
      const weight = weighted ? Number(network.weights[edge] ?? 1) : 1;
      const both = network.undirected[edge];
      if (both || network.sources[edge] === low) rising[high] += weight;
      if (both || network.sources[edge] === high) falling[high] += weight;
      highs.push(high);
    }
    for (const high of highs) {
      add(low, high, rising[high], falling[high]);
      add(high, low, falling[high], rising[high]);
      rising[high] = falling[high] = 0;
    }
  }
  return {
    sources: Int32Array.from(sources),
    targets: Int32Array.from(targets),
    weights: Float64Array.from(weights),
    degrees
  };
}
