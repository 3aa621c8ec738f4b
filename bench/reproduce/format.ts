/** A dash stands for a figure that does not exist. */
export function fixed(value: number | undefined, digits = 3): string {
  return value === undefined || Number.isNaN(value) ? '–' : value.toFixed(digits);
}

export function percent(share: number | undefined, digits = 1): string {
  return share === undefined ? '–' : `${fixed(100 * share, digits)}%`;
}

export function count(value: number): string {
  return value.toLocaleString('en-US');
}

/** A Markdown table that also lines up in a terminal. */
export function markdownTable([header, ...body]: string[][]): string {
  const widths = header.map((title, column) =>
    Math.max(3, title.length, ...body.map(row => row[column].length))
  );
  return [header, widths.map(width => '-'.repeat(width)), ...body]
    .map(
      row => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
    )
    .join('\n');
}
