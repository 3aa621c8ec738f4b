import {spawnSync} from 'node:child_process';
import {createRequire} from 'node:module';
import {fileURLToPath} from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** As in a user's shell: without what npm and the test runner add to the environment. */
function userEnvironment() {
  const added =
    /^(npm_(?!config_(registry|cache|userconfig))|VITEST|NODE_ENV$|INIT_CWD$)/;
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !added.test(name))
  );
}

/** Runs a program to its end. One that hangs is killed, and has the status `null`. */
export function run(program: string, args: string[], cwd = ROOT, env = {}) {
  const {status, stdout, stderr} = spawnSync(program, args, {
    cwd,
    env: {...userEnvironment(), NO_COLOR: '1', FORCE_COLOR: undefined, ...env},
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: 280_000
  });
  return {status, stdout, stderr};
}

/** Runs one of the project's TypeScript files. */
export function runScript(script: string, args: string[] = [], env = {}) {
  const tsx = createRequire(import.meta.url).resolve('tsx/cli');
  return run(process.execPath, [tsx, script, ...args], ROOT, env);
}
