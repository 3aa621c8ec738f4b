import {FileError, quote} from '../file-error.js';
import type {GraphDraft} from '../graph-draft.js';
import type {Choices} from '../reading.js';
import {forEachLine} from '../text/lines.js';
import {weighByAttribute} from '../weights.js';

const ARROW = /[\s,]*(?:-{1,2}>|=>|[→⟶⇒])[\s,]*/;
const WEIGHTED = /^(.*?)[\s,:]+(-?\d+(?:\.\d+)?)$/;

const splitChain = (line: string): string[] => line.replace(/\s*;$/, '').split(ARROW);

/** Not a row of a table whose names hold arrows, as `p->next q` or `a -> b,b -> c`. */
export function isArrowLine(line: string): boolean {
  const names = splitChain(line.replace(/"[^"]*"/g, 'x'));
  const isSpaced = /[\s,](-{1,2}>|=>)|[→⟶⇒]/.test(line);
  return (
    names.length > 1 &&
    names.every(Boolean) &&
    !(isSpaced
      ? /[,;\t]/.test(names.slice(0, -1).join(''))
      : /[\s,;]/.test(names.join('')))
  );
}

/** Lines such as `a -> b`, `a → b → c` or `a -> b: 3`. */
export function readArrows(text: string, draft: GraphDraft, choices: Choices): void {
  draft.reading.format = 'lines with arrows';
  const chains: {names: string[]; line: number}[] = [];
  forEachLine(text, (content, line) => {
    if (isArrowLine(content)) chains.push({names: splitChain(content), line});
    else if (chains.length === 0) draft.note(`Left out line ${line}, as a title.`);
    else
      throw new FileError(
        `expected a line such as a -> b, but found ${quote(content)}.`,
        line
      );
  });
  // A number that ends every line is a weight, unless names end so too, as `Room 3` does.
  const isWeighted = chains.every(({names}) =>
    names.every((name, at) => WEIGHTED.test(name) === (at === names.length - 1))
  );
  for (const {names, line} of chains) {
    const [, last, weight] = (isWeighted && WEIGHTED.exec(names[names.length - 1])) || [];
    const nodes = (last ? names.with(-1, last) : names).map(name => {
      if (!/^("[^"]*"|[^",;\t[\]{}]+)$/.test(name))
        throw new FileError(
          `${quote(name)} may be more than one name. If it is one, put quotes round it.`,
          line
        );
      return draft.mergeNode(name.replaceAll('"', ''));
    });
    for (let step = 1; step < nodes.length; step++)
      draft.addEdge({
        source: nodes[step - 1],
        target: nodes[step],
        attributes: weight ? {weight: Number(weight)} : {},
        undirected: false,
        line
      });
  }
  weighByAttribute(draft, choices);
}
