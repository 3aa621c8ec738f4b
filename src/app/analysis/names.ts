/** What nodes are called where people read about them. */

/** A file's name may be this many times as long as the room for it, and still stay whole. */
const FILE_NAME_ALLOWANCE = 2;

/** The labels, of which those that repeat are told apart by their keys. */
export function distinctNames(keys: string[], labels: string[]): string[] {
  if (labels.every((label, node) => label === keys[node])) return labels;
  const uses = new Map<string, number>();
  for (const label of labels) uses.set(label, (uses.get(label) ?? 0) + 1);
  return labels.map((label, node) => {
    if (uses.get(label) === 1) return label;
    const key = keys[node];
    return key === label || key.endsWith(`/${label}`) ? key : `${label} (${key})`;
  });
}

/** A long path's file name, after as many of its folders as fit. Other names stay. */
export function shortenPath(name: string, longest: number): string {
  if (name.length <= longest) return name;
  const file = /[/\\][^/\\\s<>]+$/.exec(name.slice(-FILE_NAME_ALLOWANCE * longest))?.[0];
  if (!file) return name;
  return `…${/[/\\].*/.exec(name.slice(1 - longest))?.[0] ?? file}`;
}

/** Keeps what tells a name from others: the end of a path, or a key in brackets. */
export function shorten(name: string, longest: number): string {
  const path = shortenPath(name, longest);
  if (path !== name || name.length <= longest) return path;
  const letters = [...name.slice(0, 4 * longest)];
  if (letters.length <= longest) return name;
  const key = / \([^()]*\)$/.exec(name.slice(-longest / 2))?.[0] ?? '';
  return `${letters.slice(0, longest - 1 - key.length).join('')}…${key}`;
}
