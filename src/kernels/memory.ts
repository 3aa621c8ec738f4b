/**
 * WebAssembly memories, reused from call to call. Engines count a fresh one as pressure,
 * and answer with a full collection of the caller's heap.
 */
import {BINARY} from './binary.js';

export const PAGE = 65_536;
const MOST_PAGES = 65_536;

export interface KernelMemory {
  memory: WebAssembly.Memory;
  exports: WebAssembly.Exports;
  /** All is still zero from this byte on. */
  touched: number;
}

let compiled: WebAssembly.Module | undefined;

/** Final, since a page logs each attempt, and Node collects many times over for each. */
let refused = false;

/** Held weakly, so the next full collection between two calls frees them. */
let spares: WeakRef<KernelMemory[]> | undefined;

/** What the innermost `reusingMemory` has to give back. */
let taken: KernelMemory[] | undefined;

const pagesOf = ({memory}: KernelMemory): number => memory.buffer.byteLength / PAGE;

function instantiate(pages: number): KernelMemory {
  compiled ??= new WebAssembly.Module(BINARY);
  const memory = new WebAssembly.Memory({initial: pages});
  const {exports} = new WebAssembly.Instance(compiled, {
    env: {memory},
    sweep: {log: Math.log}
  });
  return {memory, exports, touched: 0};
}

/** The smallest spare that is large enough, or else the largest. */
function takeSpare(pages: number): KernelMemory | undefined {
  const bySize = spares?.deref()?.sort((a, b) => pagesOf(a) - pagesOf(b)) ?? [];
  const fitting = bySize.findIndex(spare => pagesOf(spare) >= pages);
  return fitting < 0 ? bySize.pop() : bySize.splice(fitting, 1)[0];
}

/** At least so many pages, or `null` where they cannot be had. */
export function takeMemory(pages: number): KernelMemory | null {
  if (pages > MOST_PAGES) return null;
  const spare = takeSpare(pages);
  if (spare) taken?.push(spare);
  if (spare && pagesOf(spare) >= pages) return spare;
  if (refused) return null;
  try {
    spare?.memory.grow(pages - pagesOf(spare));
    if (spare) return spare;
    const fresh = instantiate(pages);
    taken?.push(fresh);
    return fresh;
  } catch {
    // No WebAssembly, no SIMD, a policy against it, or no room for the memory.
    refused = true;
    return null;
  }
}

/**
 * Runs `work`, then keeps the memory of each workspace that it made for later ones. So
 * nothing that lies in those workspaces may outlive it. Calls may nest.
 */
export function reusingMemory<T>(work: () => T): T {
  const outer = taken;
  const own: KernelMemory[] = (taken = []);
  try {
    return work();
  } finally {
    taken = outer;
    const kept = spares?.deref();
    if (kept) kept.push(...own);
    else if (own.length > 0) spares = new WeakRef(own);
  }
}
