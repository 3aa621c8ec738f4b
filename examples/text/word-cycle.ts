/**
 * Words follow each other in a cycle, "of → the → graph → of", whose stages are much like
 * parts of speech. Run: npx tsx examples/text/word-cycle.ts TEXT_FILE…
 */
import {readFileSync} from 'node:fs';
import {bcs} from 'graphology-spectral-blocks';
import {wordGraph} from './word-graph.js';

const files = process.argv.slice(2);
if (files.length === 0) throw new Error('Name one or more text files.');

const graph = wordGraph(files.map(file => readFileSync(file, 'utf8')).join('\n\n'));
const {k, blocks} = bcs.detailed(graph, {k: 3});

const words = graph.nodes().sort((a, b) => graph.degree(b) - graph.degree(a));
for (let stage = 0; stage < k; stage++) {
  const leading = words.filter(word => blocks[word] === stage).slice(0, 12);
  console.log(`stage ${stage}: ${leading.join(' ')}`);
}
