export interface Complex {
  re: number;
  im: number;
}

export function modulus({re, im}: Complex): number {
  return Math.hypot(re, im);
}
