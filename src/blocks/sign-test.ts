/** The exact chance of at least `heads` heads in `heads + tails` tosses of a fair coin. */
export function signTest(heads: number, tails: number): number {
  const tosses = heads + tails;
  // Summed over 0..tails tails, in logarithms, since 2^−tosses soon underflows.
  let logTerm = -tosses * Math.LN2;
  let total = Math.exp(logTerm);
  for (let count = 1; count <= tails; count++) {
    logTerm += Math.log((tosses - count + 1) / count);
    total += Math.exp(logTerm);
  }
  return Math.min(1, total);
}
