import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync
} from 'node:fs';
import {dirname, join} from 'node:path';
import {expect} from 'vitest';
import {ROOT, run} from '../support/run.js';

/** Runs a program that must succeed, and gives what it printed. */
export function succeed(cwd: string, program: string, ...args: string[]) {
  const {status, stdout, stderr} = run(program, args, cwd);
  expect(status, `${program} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return {stdout, stderr};
}

export function tool(name: string) {
  return join(ROOT, 'node_modules', '.bin', name);
}

export function writeFiles(folder: string, files: Record<string, string>) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), {recursive: true});
    writeFileSync(join(folder, name), text);
  }
}

/** A repository of the working tree as it stands, so that uncommitted work is tested. */
export function cloneWorkingTree(folder: string) {
  const listed = succeed(ROOT, 'git', 'ls-files', '-zco', '--exclude-standard').stdout;
  for (const file of listed.split('\0'))
    if (file && existsSync(join(ROOT, file)))
      cpSync(join(ROOT, file), join(folder, file));
  const settings = [
    'user.name=test',
    'user.email=test@example.invalid',
    'commit.gpgsign=false'
  ];
  succeed(folder, 'git', 'init', '-q');
  succeed(folder, 'git', 'add', '.');
  succeed(
    folder,
    'git',
    ...settings.flatMap(each => ['-c', each]),
    'commit',
    '-qm',
    'Copy'
  );
}

/** Builds a clone with the tools that are here, and gives the path of its tarball. */
export function packWorkingTree(clone: string) {
  cloneWorkingTree(clone);
  symlinkSync(join(ROOT, 'node_modules'), join(clone, 'node_modules'), 'junction');
  return pack(clone);
}

export function pack(clone: string) {
  return join(
    clone,
    succeed(clone, 'npm', 'pack', '-s').stdout.trim().split('\n').at(-1)
  );
}

export function installInEmptyFolder(folder: string, ...packages: string[]) {
  writeFiles(folder, {'package.json': '{"private": true}'});
  succeed(
    folder,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    ...packages
  );
}

/** An ES module with named imports, and no top-level await, as CommonJS. */
export function toCommonJs(source: string) {
  return source.replace(
    /^import (\{[^}]*\}) from ('[^']+');/gm,
    'const $1 = require($2);'
  );
}

/** A program that uses the worker, and what it must print. */
export const WORKER_USER = readFileSync(
  new URL('worker-user.js', import.meta.url),
  'utf8'
);
export const WORKER_OUTCOME = {
  same: true,
  fraction: 1,
  aborted: 'AbortError',
  refused: 'graphology-spectral-blocks/basAsync'
};
