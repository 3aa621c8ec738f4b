import {findEnds, hasBothEnds} from '../column-names.js';
import type {GraphDraft} from '../graph-draft.js';
import {counted} from '../phrases.js';
import type {Row, Rows} from './rows.js';

const isTag = (cell: string): boolean => /^[#%][^\s#%]/.test(cell);
const hasLaterTag = ({cells}: Row): boolean => cells.slice(1).some(isTag);

/**
 * A line such as `#a,b` is a row if names start with that sign in other columns too, and
 * else a row that was commented out.
 */
export function withHashtagRows(table: Rows, draft: GraphDraft): Rows {
  const {rows, comments} = table;
  const width = rows.at(-1)?.cells.length;
  const suspects = new Set(
    comments.filter(
      ({cells}) =>
        isTag(cells[0]) &&
        (width === undefined || cells.length === width) &&
        !hasBothEnds(findEnds(cells.with(0, cells[0].slice(1))))
    )
  );
  const [first] = suspects;
  if (!first) return table;
  const all = [...rows, ...suspects].sort((a, b) => a.line - b.line);
  const areRows = all.some(hasLaterTag);
  draft.note(
    `Took ${counted(suspects.size, 'line')} with ${first.cells[0][0]} before a name for ` +
      `${areRows ? 'data' : 'comment'}, from line ${first.line}.`
  );
  return areRows
    ? {...table, rows: all, comments: comments.filter(row => !suspects.has(row))}
    : table;
}
