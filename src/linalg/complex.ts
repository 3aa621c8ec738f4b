export interface Complex {
  re: number;
  im: number;
}

export function modulus({re, im}: Complex): number {
  return Math.hypot(re, im);
}

export function distance(a: Complex, b: Complex): number {
  return Math.hypot(a.re - b.re, a.im - b.im);
}

/** How many eigenvalues a list stands for that has one member of each conjugate pair. */
export function countWithConjugates(values: Complex[]): number {
  return values.reduce((count, {im}) => count + (im > 0 ? 2 : 1), 0);
}
