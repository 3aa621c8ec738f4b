/** Returns uniform numbers in [0, 1), like `Math.random`. */
export type Random = () => number;

export const DEFAULT_SEED = 1;

/** Mixes the bits of a 32-bit word. */
export function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** A counter through MurmurHash3's finaliser. Any safe integer is a seed of its own. */
export function createRandom(seed: number): Random {
  const key = scramble(scramble(Math.floor(seed / 2 ** 32) + 1) ^ seed);
  let counter = scramble(seed | 0);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    return (scramble(scramble(counter) ^ key) >>> 0) / 2 ** 32;
  };
}

/** The integers below `length`, in random order. */
export function shuffledIndices(length: number, random: Random): Int32Array {
  const indices = new Int32Array(length);
  for (let i = 0; i < length; i++) {
    const j = Math.floor(random() * (i + 1));
    indices[i] = indices[j];
    indices[j] = i;
  }
  return indices;
}
