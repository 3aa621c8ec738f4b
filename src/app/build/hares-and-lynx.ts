/** A simulated predator and its prey, after Nicholson and Bailey's model with a limit to growth. */
import {DirectedGraph} from 'graphology';
import {createRandom} from '../../random.js';

const YEARS = 2500;
const [GROWTH, CAPACITY, ATTACK, LITTER, WEATHER] = [0.8, 1000, 0.02, 0.155, 0.3];

/** Counts are rounded to a power of this, so that years come to share a state. */
const STEP = 1.25;

const rounded = (count: number): number =>
  Number((STEP ** Math.round(Math.log(count) / Math.log(STEP))).toPrecision(2));

/** A node is a state of the two populations, and an edge leads to the next year's. */
export function haresAndLynx(): DirectedGraph {
  const random = createRandom(1);
  const luck = (): number => Math.exp(WEATHER * (random() - 0.5));
  const graph = new DirectedGraph();
  let [hares, lynx] = [400, 25];
  let last: string | undefined;
  for (let year = 0; year < YEARS; year++) {
    const counts = {hares: rounded(hares), lynx: Math.ceil(rounded(lynx))};
    const [state] = graph.mergeNode(`${counts.hares} hares, ${counts.lynx} lynx`, counts);
    if (last) graph.updateEdge(last, state, ({weight = 0}) => ({weight: weight + 1}));
    last = state;

    const escaping = Math.exp(-ATTACK * lynx);
    [hares, lynx] = [
      hares * Math.exp(GROWTH * (1 - hares / CAPACITY)) * escaping * luck(),
      LITTER * hares * (1 - escaping) * luck()
    ];
  }
  return graph;
}
