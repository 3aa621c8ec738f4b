/** `npm start`: finds the blocks of a graph file and prints them. */
import {fileURLToPath} from 'node:url';
import {bas, bcs} from 'graphology-spectral-blocks';
import {HELP, inCommandTerms, readArguments} from './arguments.js';
import {openGraph} from './open-graph.js';
import {report} from './report.js';

const LOCKFILE = fileURLToPath(new URL('../../../package-lock.json', import.meta.url));
const OWN_TITLE =
  "This package's dependencies (an edge leads to the package that needs it)";

function run(args: string[]): string {
  const {file, help, json, cyclic, options} = readArguments(args);
  if (help) return HELP;
  const graph = openGraph(file ?? LOCKFILE);
  const result = (cyclic ? bcs : bas).detailed(graph, options);
  if (json) return JSON.stringify(result, null, 2);
  return report(graph, result, {
    title: file ?? OWN_TITLE,
    cyclic,
    options,
    width: process.stdout.columns || 100
  });
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  console.log(run(process.argv.slice(2)));
} catch (error) {
  console.error(`Error: ${inCommandTerms((error as Error).message)}`);
  process.exitCode = 1;
}
