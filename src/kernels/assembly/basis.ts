// The twins are in linalg/basis.ts. Vectors hold `pairs` pairs of doubles.

function addProduct(total: v128, a: v128, b: v128): v128 {
  return f64x2.add(total, f64x2.mul(a, b));
}

function bothLanes(v: v128): f64 {
  return f64x2.extract_lane(v, 0) + f64x2.extract_lane(v, 1);
}

export function projectOnFour(
  pairs: usize,
  w: usize,
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  result: usize
): void {
  let alongA = f64x2.splat(0);
  let alongB = alongA;
  let alongC = alongA;
  let alongD = alongA;
  for (let at: usize = 0; at < pairs << 4; at += 16) {
    const value = v128.load(w + at);
    alongA = addProduct(alongA, v128.load(a + at), value);
    alongB = addProduct(alongB, v128.load(b + at), value);
    alongC = addProduct(alongC, v128.load(c + at), value);
    alongD = addProduct(alongD, v128.load(d + at), value);
  }
  store<f64>(result, bothLanes(alongA));
  store<f64>(result, bothLanes(alongB), 8);
  store<f64>(result, bothLanes(alongC), 16);
  store<f64>(result, bothLanes(alongD), 24);
}

export function combineFour(
  pairs: usize,
  w: usize,
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  ofA: f64,
  ofB: f64,
  ofC: f64,
  ofD: f64
): void {
  const timesA = f64x2.splat(ofA);
  const timesB = f64x2.splat(ofB);
  const timesC = f64x2.splat(ofC);
  const timesD = f64x2.splat(ofD);
  for (let at: usize = 0; at < pairs << 4; at += 16) {
    let total = addProduct(v128.load(w + at), timesA, v128.load(a + at));
    total = addProduct(total, timesB, v128.load(b + at));
    total = addProduct(total, timesC, v128.load(c + at));
    v128.store(w + at, addProduct(total, timesD, v128.load(d + at)));
  }
}
