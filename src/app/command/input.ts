import {existsSync, fstatSync, readFileSync, statSync, type BigIntStats} from 'node:fs';
import {basename, join, resolve} from 'node:path';
import {buffer} from 'node:stream/consumers';
import lockfile from '../../../package-lock.json' with {type: 'json'};
import type {Source} from '../explorer/model.js';

const OWN_TITLE =
  "This package's dependencies (an edge leads to the package that needs it)";

export interface Input {
  /** Named as it was typed. */
  source: Source;
  title: string;
  /** The files that it came from, which no output may replace. */
  files: BigIntStats[];
}

/** A Buffer would turn itself into a list of numbers on its way into a page. */
function plain({buffer, byteOffset, length}: Buffer): Uint8Array {
  return new Uint8Array(buffer, byteOffset, length);
}

function loadPath(file: string): Input {
  const path = resolve(file);
  if (!existsSync(path)) throw new Error(`there is no file or folder ${path}.`);
  const files: BigIntStats[] = [];
  function load(table: string): Uint8Array {
    files.push(statSync(table, {bigint: true}));
    return plain(readFileSync(table));
  }
  if (!statSync(path).isDirectory())
    return {source: {name: file, bytes: load(path)}, title: file, files};

  const [bytes, nodes] = ['edges.tsv', 'nodes.tsv']
    .map(name => join(path, name))
    .map(table => (existsSync(table) ? load(table) : undefined));
  if (!bytes) throw new Error(`the folder ${path} holds no edges.tsv.`);
  return {source: {name: file, bytes, folder: {nodes}}, title: file, files};
}

async function loadStandardInput(): Promise<Input> {
  if (process.stdin.isTTY)
    throw new Error('- stands for standard input, but nothing is piped in.');
  const files = [fstatSync(0, {bigint: true})];
  const name = 'standard input';
  return {source: {name, bytes: plain(await buffer(process.stdin))}, title: name, files};
}

/** A file, a folder with edges.tsv and perhaps nodes.tsv, `-`, or else our own lockfile. */
export async function loadInput(file?: string): Promise<Input> {
  if (file === '-') return loadStandardInput();
  if (file !== undefined) return loadPath(file);
  const bytes = new TextEncoder().encode(JSON.stringify(lockfile));
  const source = {name: 'Our dependencies', example: 'dependencies', bytes};
  return {source, title: OWN_TITLE, files: []};
}

/** A page is sent to others, who need not learn where the file lay. */
export function withoutPath(source: Source): Source {
  return {...source, name: basename(resolve(source.name))};
}
