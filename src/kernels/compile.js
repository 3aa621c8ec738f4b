// Compiles assembly/ into binary.ts, which git ignores and the build inlines.
import {existsSync, readdirSync, statSync, writeFileSync} from 'node:fs';
import {fileURLToPath, URL} from 'node:url';

const beside = name => fileURLToPath(new URL(name, import.meta.url));
const target = beside('binary.ts');
const sources = [
  ...readdirSync(beside('assembly')).map(name => beside(`assembly/${name}`)),
  beside('sweep-constants.ts')
];

if (
  !existsSync(target) ||
  sources.some(path => statSync(path).mtimeMs > statSync(target).mtimeMs)
) {
  const {default: asc} = await import('assemblyscript/asc');
  const flags = '-O3 --enable simd --runtime stub --importMemory --outFile kernels.wasm';
  let binary;
  const {error, stderr} = await asc.main(
    ['assembly/index.ts', '--baseDir', beside('.'), ...flags.split(' ')],
    {writeFile: (_, contents) => void (binary = contents)}
  );
  if (error) throw new Error(`The kernels did not compile:\n${stderr.toString()}`);
  writeFileSync(target, `export const BINARY = new Uint8Array([${binary.join(',')}]);\n`);
}
