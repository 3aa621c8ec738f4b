import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {fileURLToPath} from 'node:url';
import type {Figure, Table} from './experiment.js';
import {markdownTable} from './format.js';

const DOCS = fileURLToPath(new URL('../../docs', import.meta.url));
const MARKED_TABLE = /<!-- table: ([\w-]+) -->[^]*?<!-- end -->/g;

export function section({title, rows}: Table): string {
  return `## ${title}\n\n${markdownTable(rows)}\n`;
}

function writeFigures(folder: string, figures: Figure[]): void {
  mkdirSync(folder, {recursive: true});
  for (const {id, svg} of figures) writeFileSync(join(folder, `${id}.svg`), svg);
}

export function writeResults(folder: string, tables: Table[], figures: Figure[]): void {
  writeFigures(folder, figures);
  const pictures = figures.map(({id}) => `![${id}](${id}.svg)\n`);
  const parts = ['# Results\n', ...tables.map(section), '## Plots\n', ...pictures];
  writeFileSync(join(folder, 'results.md'), parts.join('\n'));
}

/** Replaces what stands between each `<!-- table: id -->` and its `<!-- end -->`. */
export function fillTables(page: string, tables: Table[]): string {
  return page.replace(MARKED_TABLE, (_, id: string) => {
    const table = tables.find(table => table.id === id && !table.listsNodes);
    if (!table)
      throw new Error(`The page asks for the table "${id}", which it cannot have.`);
    return `<!-- table: ${id} -->\n\n${markdownTable(table.rows)}\n\n<!-- end -->`;
  });
}

export function updateDocs(tables: Table[], figures: Figure[]): void {
  const path = join(DOCS, 'results.md');
  writeFileSync(path, fillTables(readFileSync(path, 'utf8'), tables));
  writeFigures(join(DOCS, 'figures'), figures);
}
