import {IntList} from '../int-list.js';

/** The number of the empty spelling. */
export const EMPTY = 0;

/** Cells that are looked up together. What they touch fits in the processor's cache. */
const BATCH = 256;

/**
 * Numbers the different ways in which the cells of a text are written. A large table repeats
 * few of them, so no string is made, and no test run, for each cell.
 */
export class Spellings {
  /** The number of each cell, or its hash while it waits. */
  private readonly ids = new IntList();
  /** For each cell that waits: its place in `ids`, its start and its end. */
  private readonly waiting = new IntList();
  /** For each number, where in the text the spelling first starts and ends. */
  private readonly ranges = new IntList();
  /** A hash table with linear probing, at most half full: pairs of a hash and a number. */
  private slots = new Int32Array(2 * 256);
  private readonly touched = new Int32Array(BATCH);

  /** `decode` gives the cell that a spelling stands for. */
  constructor(
    private readonly text: string,
    private readonly decode: (spelling: string) => string
  ) {
    this.add(0, 0);
  }

  get size(): number {
    return this.ranges.length / 2;
  }

  written(id: number): string {
    return this.text.slice(this.ranges.items[2 * id], this.ranges.items[2 * id + 1]);
  }

  cell(id: number): string {
    return this.decode(this.written(id));
  }

  /** Appends the cell that stands between these places of the text. */
  push(start: number, end: number): void {
    const {ids, waiting} = this;
    if (start === end) return ids.push(EMPTY);
    waiting.push(ids.length);
    waiting.push(start);
    waiting.push(end);
    ids.push(hashOf(this.text, start, end));
    if (waiting.length === 3 * BATCH) this.lookUp();
  }

  /** Takes back the last cells, which must be empty. */
  dropEmpty(count: number): void {
    this.ids.length -= count;
  }

  /** The numbers of all cells so far. */
  toIds(): Int32Array {
    this.lookUp();
    return this.ids.toArray();
  }

  private lookUp(): void {
    const [ids, waiting] = [this.ids.items, this.waiting.toArray()];
    this.prefetch(ids, waiting);
    for (let at = 0; at < waiting.length; at += 3)
      ids[waiting[at]] = this.idOf(ids[waiting[at]], waiting[at + 1], waiting[at + 2]);
    this.waiting.length = 0;
  }

  /**
   * A look-up waits three times for memory: the slot, the range and the text. Read a step at a
   * time for the whole batch, the waits overlap, which matters once the table outgrows the cache.
   */
  private prefetch(hashes: Int32Array, waiting: Int32Array): void {
    const {slots, text, touched} = this;
    const ranges = this.ranges.items;
    const count = waiting.length / 3;
    for (let i = 0; i < count; i++)
      touched[i] = slots[firstSlot(slots, hashes[waiting[3 * i]]) + 1];
    for (let i = 0; i < count; i++) touched[i] = ranges[2 * touched[i]];
    for (let i = 0; i < count; i++) touched[i] = text.charCodeAt(touched[i]);
  }

  private idOf(hash: number, start: number, end: number): number {
    const {slots} = this;
    let slot = firstSlot(slots, hash);
    for (; slots[slot + 1] !== EMPTY; slot = nextSlot(slots, slot))
      if (slots[slot] === hash && this.isAt(slots[slot + 1], start, end))
        return slots[slot + 1];
    const id = this.add(start, end);
    slots[slot] = hash;
    slots[slot + 1] = id;
    if (4 * id > slots.length) this.slots = enlarged(slots);
    return id;
  }

  private add(start: number, end: number): number {
    this.ranges.push(start);
    this.ranges.push(end);
    return this.size - 1;
  }

  private isAt(id: number, start: number, end: number): boolean {
    const {text, ranges} = this;
    let own = ranges.items[2 * id];
    if (ranges.items[2 * id + 1] - own !== end - start) return false;
    for (let at = start; at < end; at++)
      if (text.charCodeAt(at) !== text.charCodeAt(own++)) return false;
    return true;
  }
}

/** FNV-1a, with its high bits folded into the low ones that choose the slot. */
function hashOf(text: string, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++)
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash ^ (hash >>> 15);
}

const firstSlot = (slots: Int32Array, hash: number): number =>
  (hash << 1) & (slots.length - 1);

const nextSlot = (slots: Int32Array, slot: number): number =>
  (slot + 2) & (slots.length - 1);

function enlarged(old: Int32Array): Int32Array<ArrayBuffer> {
  const slots = new Int32Array(2 * old.length);
  for (let from = 0; from < old.length; from += 2) {
    if (old[from + 1] === EMPTY) continue;
    let slot = firstSlot(slots, old[from]);
    while (slots[slot + 1] !== EMPTY) slot = nextSlot(slots, slot);
    slots[slot] = old[from];
    slots[slot + 1] = old[from + 1];
  }
  return slots;
}
