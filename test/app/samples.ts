/** Edge lists whose blocks are plain. */
import {createRandom} from '../../src/random.js';

/** Every node of a tier links to every node of the next. Tier 0 is a0, a1 and so on. */
export function tiersCsv(k = 3, size = 12) {
  const rows = ['source,target'];
  for (let tier = 0; tier + 1 < k; tier++)
    for (let i = 0; i < size * size; i++)
      rows.push(
        `${'abcdef'[tier]}${Math.floor(i / size)},${'abcdef'[tier + 1]}${i % size}`
      );
  return rows.join('\n');
}

/** Four stages of twelve nodes, r0a to r3l, hidden among 1,000 that link at random. */
export function hiddenRingCsv() {
  const random = createRandom(1);
  const anyone = () => `n${Math.floor(1000 * random())}`;
  const rows = Array.from({length: 3000}, () => `${anyone()},${anyone()}`);
  for (let stage = 0; stage < 4; stage++)
    for (const from of 'abcdefghijkl') {
      rows.push(`r${stage}${from},${anyone()}`, `${anyone()},r${stage}${from}`);
      for (const to of 'abcdefghijkl')
        if (random() < 0.8) rows.push(`r${stage}${from},r${(stage + 1) % 4}${to}`);
    }
  return ['source,target', ...rows].join('\n');
}

/** Nodes in a row, n0 to n119, each of which links to the next ten. */
export function gradientCsv() {
  const rows = ['source,target'];
  for (let from = 0; from < 120; from++)
    for (let to = from + 1; to <= Math.min(from + 10, 119); to++)
      rows.push(`n${from},n${to}`);
  return rows.join('\n');
}

/** What madge writes for three layers of modules, in which two of `core` import each other. */
export function importsJson() {
  const layer = name =>
    [...'abcde'].map(file => `packages/shop-front/src/features/${name}/${file}.ts`);
  const [util, core, ui] = ['util', 'core', 'ui'].map(layer);
  const imports = Object.fromEntries([
    ...util.map(path => [path, []]),
    ...core.map(path => [path, [...util]]),
    ...ui.map(path => [path, [...core]])
  ]);
  imports[core[0]].push(core[1]);
  imports[core[1]].push(core[0]);
  return JSON.stringify(imports);
}
