// Rows and columns of sums, which would become nodes that link to all others.

/** A row or a column: its name, and its cells that are not 0, by their place along it. */
export interface Line {
  name: string;
  cells: Map<number, number>;
  /** Whether the other axis has this name too, and the cell where they cross is 0. */
  looksLikeNode: boolean;
}

const TOTAL_WORD =
  /(^|\P{L})((sub|grand|row|col)?(tota(l[es]*|al|ux)|sum(s|me|a)?)|(ins)?gesamt|итого)(?!\p{L})|[合総总]计|[合総]計|^[Σ∑]$/iu;
/** Published cells are rounded, and a few are withheld. */
const ROUNDING = 0.005;
const MISSES = 0.1;
/** Cells that are a sum of two or more. With fewer, the match may be chance. */
const LEAST_PROOFS = 3;

export function saysTotal(name: string): boolean {
  return TOTAL_WORD.test(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '));
}

/** The sum of some lines, and how many of them have a cell at each place. */
class Sum {
  readonly values = new Map<number, {value: number; terms: number}>();

  constructor(lines: Line[] = []) {
    for (const line of lines) this.add(line);
  }

  add({cells}: Line): void {
    for (const [place, cell] of cells) {
      const {value = 0, terms = 0} = this.values.get(place) ?? {};
      this.values.set(place, {value: value + cell, terms: terms + 1});
    }
  }

  /** How many cells show the line to be this sum: 0 if too many show that it is not. */
  proofsFor({cells}: Line, skipped: Set<number>): number {
    // A total often stops short of the last places, as that of inputs before final demand.
    let end = -1;
    for (const place of cells.keys()) end = Math.max(end, place);
    let [compared, misses, proofs] = [0, 0, 0];
    for (const place of new Set([...cells.keys(), ...this.values.keys()])) {
      if (place > end || skipped.has(place)) continue;
      const {value = 0, terms = 0} = this.values.get(place) ?? {};
      compared++;
      if (!(Math.abs((cells.get(place) ?? 0) - value) <= ROUNDING * Math.abs(value)))
        misses++;
      else if (terms > 1) proofs++;
    }
    return misses <= MISSES * compared && 2 * compared > this.values.size ? proofs : 0;
  }
}

/**
 * The lines that are named as totals, or that are the sum of all before them, of those since
 * the last total or, for the first, of all after it. `skipped` are the other axis's totals.
 */
export function findTotals(lines: Line[], skipped: Set<number>): Set<number> {
  const totals = new Set<number>();
  const all = new Sum();
  let section = new Sum();
  lines.forEach((line, index) => {
    const isLast = index === lines.length - 1;
    const isNamed = saysTotal(line.name) || (isLast && /^all$/i.test(line.name));
    const sums =
      index === 0
        ? [new Sum(lines.slice(1).filter(({name}) => !saysTotal(name)))]
        : [all, section];
    const needed = isNamed
      ? 1
      : isLast && !line.looksLikeNode
        ? LEAST_PROOFS - 1
        : LEAST_PROOFS;
    // An animal may be called Sum, and a firm Total.
    const mayBeName = line.looksLikeNode && !isLast && /^\p{L}+$/u.test(line.name);
    if (
      (isNamed && !mayBeName) ||
      sums.some(sum => sum.proofsFor(line, skipped) >= needed)
    ) {
      totals.add(index);
      section = new Sum();
    } else for (const sum of [all, section]) sum.add(line);
  });
  return totals;
}
