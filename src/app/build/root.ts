import {fileURLToPath} from 'node:url';

/** A path from the root of the repository, wherever the script was started. */
export function fromRoot(path: string): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url));
}
