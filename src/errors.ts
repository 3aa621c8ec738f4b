/** An error in Graphology's form. `caller` is the public function that the user called. */
export function failure(caller: string, message: string): Error {
  return new Error(`graphology-spectral-blocks/${caller}: ${message}`);
}

/** A value as a message should show it, so that `'5'` and `5` can be told apart. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
