/** The sentences that the page and the exported picture share. */
import {
  courseOf,
  type Analysis,
  type Blocks,
  type Course,
  type Verdict
} from './model.js';

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Never rounds to all or nothing what is not. */
export function percent(share: number): string {
  if (share > 1e-9 && share < 0.005) return '<1%';
  if (share >= 0.995 && share < 1 - 1e-9) return '>99%';
  return `${Math.round(100 * share)}%`;
}

export function blockName({cyclic}: Blocks, block: number): string {
  return `${cyclic ? 'Stage' : 'Tier'} ${block}`;
}

export function courseName({cyclic}: Blocks, course: Course): string {
  if (course === 'within') return `Within a ${cyclic ? 'stage' : 'tier'}`;
  if (course === 'along') return 'With the flow';
  return cyclic ? 'Against the flow, or skipping' : 'Against the flow';
}

function flowText(blocks: Blocks): string {
  const forward = `${percent(blocks.agreement)} of the flow runs`;
  if (blocks.cyclic) return `${forward} to the next stage`;
  const totals = {along: 0, within: 0, against: 0};
  blocks.flow.forEach((row, from) =>
    row.forEach((weight, to) => (totals[courseOf(blocks, from, to)] += weight))
  );
  const all = totals.along + totals.within + totals.against;
  return `${forward} up, ${percent(totals.against / (all || 1))} down`;
}

export function summary({network, blocks}: Analysis): string {
  return [
    blocks.cyclic ? `A cycle of ${count(blocks.k, 'stage')}` : count(blocks.k, 'tier'),
    count(network.keys.length, 'node'),
    count(network.sources.length, 'edge'),
    flowText(blocks)
  ].join(' · ');
}

export function verdictText({structure, k, pValue}: Verdict, shown: Blocks): string {
  const p =
    pValue < 0.001 ? 'p\u00a0<\u00a00.001' : `p\u00a0=\u00a0${pValue.toPrecision(2)}`;

  if (structure === 'none')
    return (
      `No tiers or cycle stand out from chance (${p}). The blocks shown may mean ` +
      'nothing, or the graph may be too small to tell.'
    );
  const cyclic = structure === 'cyclic';
  const found = `This graph is a ${cyclic ? 'cycle' : 'hierarchy'}: its edges follow that pattern more than chance would explain (${p}).`;
  if (cyclic === shown.cyclic) return found;
  return `${found} Choose ${cyclic ? `Cycle to see its ${k} stages` : `Tiers to see its ${k} tiers`}.`;
}

/** The library's advice names options and functions. Here the controls stand for them. */
const REWORDINGS: [RegExp, string][] = [
  [/^graphology-spectral-blocks\/\w+: /, ''],
  [/Use getEdgeWeight.*/, 'Turn off "Use edge weights" to ignore them.'],
  [/ Use detectStructure.*/, ''],
  [
    /^k: 'auto' stopped at maxK \((\d+)\)(.*?\.).*/,
    'Auto stops at $1$2 Type a number to choose.'
  ],
  [/Lower k(, raise maxIterations)?/, 'Ask for fewer blocks'],
  [/lower k/, 'ask for fewer blocks'],
  [/use k: 'auto'/, 'press Auto'],
  [/the default method/, 'the refined method'],
  [/bcs with k: 2/, 'choose Cycle with 2 blocks, and open it again'],
  [/^k must/, 'the number of blocks must']
];

export function plainMessage(message: string): string {
  return REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), message);
}

export function causeOf(error: unknown): string {
  return plainMessage(error instanceof Error ? error.message : String(error));
}
