import {parseArgs} from 'node:util';
import type {BlockOptions} from 'graphology-spectral-blocks';

export const HELP = `Usage: npm start -- [FILE] [options]

Finds the tiers of a directed graph, or the stages of a cycle.

FILE is Graphology JSON, GEXF, GraphML, Pajek, an edge list, a package-lock.json,
or a folder with edges.tsv and perhaps nodes.tsv. Without it, the graph is that of
this package's own dependencies.

  --k N          the number of blocks, or auto (the default)
  --max-k N      the most blocks that auto tries (default 12)
  --cyclic       look for the stages of a cycle, not for tiers
  --unweighted   count every edge as 1
  --asymmetric   cancel reciprocal edges first
  --method NAME  refined (the default), or published for the paper's algorithm
  --seed N       an integer; the same seed gives the same blocks
  --json         print the whole result, with every node's block
                 (npm start -s -- … keeps npm's own lines out of it)
  --help         print this text`;

const FLAGS = {
  k: {type: 'string', short: 'k'},
  'max-k': {type: 'string'},
  cyclic: {type: 'boolean'},
  unweighted: {type: 'boolean'},
  asymmetric: {type: 'boolean'},
  method: {type: 'string'},
  seed: {type: 'string'},
  json: {type: 'boolean'},
  help: {type: 'boolean', short: 'h'}
} as const;

export interface Command {
  file?: string;
  help: boolean;
  json: boolean;
  cyclic: boolean;
  options: BlockOptions;
}

/** Other text goes to the library as it is, whose error names the allowed values. */
function integerOrText(text?: string): unknown {
  return text !== undefined && /^-?\d+$/.test(text) ? Number(text) : text;
}

/** Without `--`, npm keeps the options for itself and leaves a trace in the environment. */
function checkNoneWentToNpm(): void {
  const lost = Object.keys(FLAGS).find(
    name => `npm_config_${name.replace('-', '_')}` in process.env
  );
  if (lost)
    throw new Error(`npm took --${lost} for itself. Write npm start -- FILE --${lost} …`);
}

export function readArguments(args: string[]): Command {
  checkNoneWentToNpm();
  const {tokens} = parseArgs({args, options: FLAGS, strict: false, tokens: true});
  for (const token of tokens)
    if (token.kind === 'option' && !Object.hasOwn(FLAGS, token.name))
      throw new Error(`unknown option ${token.rawName}. See npm start -- --help.`);

  const {values, positionals} = parseArgs({args, options: FLAGS, allowPositionals: true});
  if (positionals.length > 1)
    throw new Error(`expected one file, but got ${positionals.join(', ')}.`);
  const {help = false, json = false, cyclic = false} = values;
  const options = {
    k: integerOrText(values.k),
    maxK: integerOrText(values['max-k']),
    seed: integerOrText(values.seed),
    method: values.method,
    asymmetric: values.asymmetric,
    getEdgeWeight: values.unweighted ? null : undefined
  } as BlockOptions;
  return {file: positionals[0], help, json, cyclic, options};
}

/** The library's message on one line, naming this command's options in place of its own. */
export function inCommandTerms(message: string): string {
  return message
    .replace(/^graphology-spectral-blocks\/\w+: /, '')
    .replace(/getEdgeWeight to convert them, or getEdgeWeight: null/, '--unweighted')
    .replace('bcs with k: 2', '--cyclic --k 2')
    .replaceAll("k: 'auto'", '--k auto')
    .replaceAll('maxK', '--max-k')
    .replace('asymmetric: true', '--asymmetric')
    .replace(/\s*\n\s*/g, ' ');
}
