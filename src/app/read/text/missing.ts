/** How R, pandas, SQL and spreadsheets write a value that is missing. */
export const MISSING = /^(NA|<NA>|NaN|NULL|\\N|#?N\/A)$/;

export function isBlank(cell: string): boolean {
  return cell === '' || MISSING.test(cell);
}
