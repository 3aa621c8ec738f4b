/** The command: finds the blocks of a graph file, and prints, writes or serves them. */
import {toDetailed, toParts} from '../../graph/find-blocks.js';
import {findBlocks, toBlocks} from '../analysis/find-blocks.js';
import {findParts, toRings} from '../analysis/find-rings.js';
import type {Findings, Network} from '../analysis/model.js';
import {openNetwork} from '../analysis/open-source.js';
import {describeReading, FileError} from '../read/read-graph.js';
import {help, inCommandTerms, readArguments, type Command} from './arguments.js';
import {explore} from './explore.js';
import {loadInput} from './input.js';
import {writerFor} from './outputs.js';
import {ProgressBar} from './progress-bar.js';
import {report} from './report.js';
import {oneLine, printError} from './terminal.js';
import {checkWritable, writeWhole} from './write-file.js';

/** What differs between the installed command and the one in a clone. */
export interface Home {
  /** How the user starts the command. */
  invocation: string;
  loadPage: () => Promise<string>;
}

/** In bytes. Parsing this much XML or JSON takes a while, and shows no progress. */
const LARGE_FILE = 2e6;

/** `toJson` gives the library's own result, keyed by node. */
function find(
  network: Network,
  {settings, parts}: Command,
  bar: ProgressBar
): {findings: Findings; toJson: () => unknown} {
  const onFraction = (fraction: number): void =>
    bar.update(parts ? 'Finding rings' : 'Finding blocks', fraction);
  if (parts) {
    const found = findParts(network, settings, onFraction);
    const findings = toRings(found, network, settings);
    return {findings, toJson: () => toParts(network.keys, found)};
  }
  const found = findBlocks(network, settings, onFraction);
  const findings = {blocks: toBlocks(found, settings)};
  return {findings, toJson: () => toDetailed(network.keys, found)};
}

async function analyse(command: Command, home: Home, bar: ProgressBar): Promise<void> {
  const {choices, settings, out, json} = command;
  // Whatever is wrong with an output is said before the long work, not after it.
  const writers = out.map(writerFor);
  const input = await loadInput(command.file);
  for (const file of out) checkWritable(file, input.files);

  const source = {...input.source, choices};
  bar.announce('Reading the graph', source.bytes.length > LARGE_FILE);
  const {network, reading} = openNetwork(source, fraction =>
    bar.update('Reading the graph', fraction)
  );
  const readingLines = source.example ? [] : describeReading(reading).map(oneLine);
  const {findings, toJson} = find(network, command, bar);
  const result = {source, reading, settings, network, ...findings};

  for (const [at, file] of out.entries()) {
    bar.announce(`Writing ${oneLine(file)}`);
    const content = await writers[at](result, home.loadPage);
    writeWhole(file, new Uint8Array(await content.arrayBuffer()));
  }
  const written = out.map(file => `Wrote ${oneLine(file)}`);

  if (json) {
    bar.clear();
    for (const line of [...readingLines, ...written]) console.error(line);
    return console.log(JSON.stringify(toJson(), null, 2));
  }
  const ending = out.length > 0 ? written : [nextStep(command, home)];
  if (!command.parts) bar.announce('Finding the breaks');
  const body = report(result, process.stdout.columns || 100);
  bar.clear();
  console.log([oneLine(input.title), ...readingLines, ...body, '', ...ending].join('\n'));
}

function nextStep({file}: Command, {invocation}: Home): string {
  return file === undefined
    ? `For a graph of your own: ${invocation} FILE`
    : 'For a picture, add --out page.html or --explore.';
}

function messageOf(error: unknown): string {
  if (!(error instanceof FileError)) return inCommandTerms((error as Error).message);
  return error.columns && !/--(source|target|weight)/.test(error.message)
    ? `${error.message} Choose with --source, --target and --weight among: ${error.columns.join(', ')}.`
    : error.message;
}

export async function runCommand(args: string[], home: Home): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  const bar = new ProgressBar(process.stderr);
  try {
    const command = readArguments(args, home.invocation);
    if (command.help) console.log(help(home.invocation));
    else if (command.explore) await explore(command, home.loadPage);
    else await analyse(command, home, bar);
  } catch (error) {
    bar.clear();
    printError(messageOf(error));
  }
}
