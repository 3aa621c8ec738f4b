/** `{key: value}` as a plain object in which every key, `__proto__` too, is an own key. */
export function toMapping<T>(keys: string[], values: ArrayLike<T>): Record<string, T> {
  const mapping: Record<string, T> = Object.create(null);
  for (let i = 0; i < keys.length; i++) mapping[keys[i]] = values[i];
  return Object.setPrototypeOf(mapping, Object.prototype);
}
