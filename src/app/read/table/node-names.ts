import type {GraphDraft} from '../graph-draft.js';

/** Adds nodes by name. Names that look alike, such as the two encodings of é, are one node. */
export function nodeAdder(draft: GraphDraft): (name: string) => string {
  const looks = (name: string): string => name.normalize().replaceAll('\u00a0', ' ');
  const keyOf = new Map([...draft.nodes.keys()].map(key => [looks(key), key]));
  for (const key of draft.nodes.keys()) keyOf.set(key, key);
  return name => {
    const known = keyOf.get(name) ?? keyOf.get(looks(name));
    if (known !== undefined) return known;
    keyOf.set(looks(name), name);
    return draft.mergeNode(name);
  };
}
