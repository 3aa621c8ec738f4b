/** A list of 32-bit integers that grows, at a fraction of the cost of an array. */
export class IntList {
  /** Valid up to `length`, and replaced as the list grows. */
  items = new Int32Array(256);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = item;
  }

  toArray(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}
