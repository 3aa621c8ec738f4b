// npm run bench:accuracy [-- --seed 1 --seeds 5]
import {parseArgs} from 'node:util';
import {printChecks} from '../checks.js';
import {hasNetwork} from '../networks.js';
import {choiceChecks} from './choice-cases.js';
import {plantedChecks} from './planted-cases.js';
import {REAL_CASES, realChecks} from './real-cases.js';

const {values} = parseArgs({
  options: {seed: {type: 'string', default: '1'}, seeds: {type: 'string', default: '5'}}
});
const [first, count] = [Number(values.seed), Number(values.seeds)];
if (!Number.isInteger(first) || !Number.isInteger(count) || count < 1)
  throw new Error('--seed takes an integer, and --seeds a positive integer.');
const seeds = Array.from({length: count}, (_, i) => first + i);

printChecks(
  [`Planted graphs, mean of ${count} seeds from ${first}`, 'published', 'default'],
  plantedChecks(seeds)
);

const present = REAL_CASES.filter(({network}) => hasNetwork(network));
printChecks(
  ['Real networks', 'published', 'default'],
  present.flatMap(real => realChecks(real, first))
);
for (const {network} of REAL_CASES.filter(real => !present.includes(real)))
  console.log(`${network}: skipped, as it is not in the folder that BLOCKS_DATA names`);

printChecks(['Choosing k and the pattern', '', 'default'], choiceChecks(seeds));
