import type {EdgeSettings, Links, Network} from '../model.js';

/** The pairs to draw: those that counted. The library has checked the weights by now. */
export function findLinks(network: Network, {weighted, asymmetric}: EdgeSettings): Links {
  const order = network.keys.length;
  const totals = new Map<number, number>();
  const totalOf = (from: number, to: number): number =>
    totals.get(from * order + to) ?? 0;

  network.sources.forEach((source, edge) => {
    const target = network.targets[edge];
    if (source === target) return;
    const weight = weighted ? Number(network.weights[edge] ?? 1) : 1;
    totals.set(source * order + target, totalOf(source, target) + weight);
    if (network.undirected[edge])
      totals.set(target * order + source, totalOf(target, source) + weight);
  });

  const sources: number[] = [];
  const targets: number[] = [];
  const degrees = new Int32Array(order);
  totals.forEach((total, pair) => {
    const source = Math.floor(pair / order);
    const target = pair % order;
    if (total <= (asymmetric ? totalOf(target, source) : 0)) return;
    sources.push(source);
    targets.push(target);
    degrees[source]++;
    degrees[target]++;
  });
  return {sources: Int32Array.from(sources), targets: Int32Array.from(targets), degrees};
}
