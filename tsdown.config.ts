import {readdirSync, readFileSync} from 'node:fs';
import {join, resolve} from 'node:path';
import {defineConfig, Rolldown} from 'tsdown';

const SIDE_ENTRIES = ['arrays', 'generators', 'layout', 'metrics', 'worker'];

/** The worker's program as one script. */
async function bundleThread(): Promise<Rolldown.OutputChunk> {
  const {output} = await Rolldown.build({
    input: 'src/worker/thread-main.ts',
    platform: 'browser',
    write: false,
    output: {format: 'iife', minify: true}
  });
  return output[0];
}

/** The worker's program holds copies of other packages, so their terms go with it. */
function licencesOf({moduleIds}: Rolldown.OutputChunk): string {
  const folders = moduleIds.flatMap(
    id => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []
  );
  const notices = [...new Set(folders)].sort().map(folder => {
    const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
    const {name, license} = JSON.parse(read('package.json'));
    const file = readdirSync(folder).find(entry => /^licen[cs]e/i.test(entry));
    return `## ${name}\n\n${file ? read(file).trim() : license}\n`;
  });
  return ['# Packages within worker.js and worker.cjs\n', ...notices].join('\n');
}

export default defineConfig(async () => {
  const thread = await bundleThread();
  return {
    entry: {
      index: 'src/index.ts',
      ...Object.fromEntries(SIDE_ENTRIES.map(name => [name, `src/${name}/index.ts`]))
    },
    format: ['esm', 'cjs'],
    platform: 'neutral',
    target: 'es2022',
    dts: true,
    checks: {pluginTimings: false},
    alias: {'./create-thread.js': resolve('src/worker/create-packed-thread.ts')},
    define: {THREAD_CODE: JSON.stringify(thread.code)},
    plugins: [
      {
        name: 'worker-licences',
        generateBundle() {
          const source = licencesOf(thread);
          this.emitFile({type: 'asset', fileName: 'worker-licences.md', source});
        }
      }
    ]
  };
});
