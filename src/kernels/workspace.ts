/** Memory that the WebAssembly kernels can reach, or plain arrays where there are none. */
import {BINARY} from './binary.js';

/** Each takes sizes and byte offsets: see assembly/. */
export type Kernels = Record<
  'combineFour' | 'projectOnFour' | 'addTile' | 'sumByBlock' | 'sweep',
  (...parameters: number[]) => number
>;

interface ArrayType<T> {
  BYTES_PER_ELEMENT: number;
  new (length: number): T;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
}

const PAGE = 65_536;

/** A cache line. It also leaves zeros after each array for a vector load to run into. */
const ALIGNMENT = 64;

/** Setting up an instance would cost more than it saves. */
const SMALLEST_WORTHWHILE = 2 * PAGE;

/** Room for alignment and for the small arrays that nobody counts. */
const SLACK = 16 * PAGE;

let compiled: WebAssembly.Module | null | undefined;

function instantiate(bytes: number): {kernels: Kernels; buffer: ArrayBuffer} | null {
  try {
    // Tried once only, since a page that forbids it logs each attempt.
    if (compiled === undefined) {
      compiled = null;
      compiled = new WebAssembly.Module(BINARY);
    }
    if (!compiled) return null;
    const memory = new WebAssembly.Memory({initial: Math.ceil(bytes / PAGE)});
    const {exports} = new WebAssembly.Instance(compiled, {
      env: {memory},
      sweep: {log: Math.log}
    });
    return {kernels: exports as Kernels, buffer: memory.buffer};
  } catch {
    // No WebAssembly, no SIMD, a policy against it, or more than its 4 GB.
    return null;
  }
}

export class Workspace {
  readonly kernels: Kernels | null;
  private readonly buffer: ArrayBuffer | null;
  private used = 0;
  private touched = 0;

  /** `bytes` is an upper bound: pages that are never used cost no memory. */
  constructor(bytes = 0) {
    const instance = bytes >= SMALLEST_WORTHWHILE ? instantiate(bytes + SLACK) : null;
    this.kernels = instance?.kernels ?? null;
    this.buffer = instance?.buffer ?? null;
  }

  /** An array of zeros. */
  allocate<T>(Type: ArrayType<T>, length: number): T {
    if (!this.buffer) return new Type(length);
    const start = this.used;
    this.used += Math.ceil((length * Type.BYTES_PER_ELEMENT) / ALIGNMENT) * ALIGNMENT;
    if (start < this.touched)
      new Uint8Array(this.buffer, start, Math.min(this.used, this.touched) - start).fill(
        0
      );
    this.touched = Math.max(this.touched, this.used);
    return new Type(this.buffer, start, length);
  }

  /** What `work` allocates is given back when it returns, so none of it may be kept. */
  borrow<T>(work: () => T): T {
    const {used} = this;
    const result = work();
    this.used = used;
    return result;
  }
}

/** Ordinary arrays and no kernels. */
export const HEAP = /* @__PURE__ */ new Workspace();
