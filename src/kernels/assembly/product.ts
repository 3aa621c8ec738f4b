// The twin is `multiply` in linalg/sparse.ts. Rows are visited in the order of `schedule`.

function product<Value>(
  order: usize,
  schedule: usize,
  offsets: usize,
  columns: usize,
  values: usize,
  x: usize,
  y: usize
): void {
  for (let i: usize = 0; i < order; i++) {
    const row = load<u32>(schedule + (i << 2));
    const end = load<u32>(offsets + (row << 2), 4);
    let sum = 0.0;
    for (let e = load<u32>(offsets + (row << 2)); e < end; e++) {
      const term = load<f64>(x + (load<u32>(columns + (e << 2)) << 3));
      if (isFloat<Value>()) sum += term * <f64>load<Value>(values + e * sizeof<Value>());
      else sum += term;
    }
    store<f64>(y + (row << 3), sum);
  }
}

/** `valueBytes` is the size of a value, or 0 where every entry is 1. */
export function multiply(
  order: usize,
  schedule: usize,
  offsets: usize,
  columns: usize,
  values: usize,
  valueBytes: i32,
  x: usize,
  y: usize
): void {
  if (valueBytes === 8) product<f64>(order, schedule, offsets, columns, values, x, y);
  else if (valueBytes === 4)
    product<f32>(order, schedule, offsets, columns, values, x, y);
  else product<bool>(order, schedule, offsets, columns, values, x, y);
}
