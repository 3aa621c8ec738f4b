import {Rolldown} from 'tsdown';
import {fromRoot} from './root.js';

/** One script with all that it imports, so that the package needs no further dependency. */
export async function bundle(
  entry: string,
  platform: 'browser' | 'node'
): Promise<Rolldown.OutputChunk> {
  const {output} = await Rolldown.build({
    input: fromRoot(entry),
    cwd: fromRoot(''),
    tsconfig: fromRoot('tsconfig.json'),
    platform,
    // A package's UMD form hides its own imports from the bundler.
    resolve: platform === 'node' ? {mainFields: ['module', 'main']} : {},
    write: false,
    checks: {pluginTimings: false},
    output: {
      format: platform === 'node' ? 'esm' : 'iife',
      codeSplitting: false,
      minify: true
    }
  });
  return output[0];
}
