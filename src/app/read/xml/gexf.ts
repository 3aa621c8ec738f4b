import {MultiGraph} from 'graphology';
import gexf from 'graphology-gexf';
import {type Dialect, plainBoolean} from './dialect.js';
import {elementsNamed} from './xml-document.js';

const TIMES = ['start', 'end', 'startopen', 'endopen', 'timestamp'];

function declarations(document: Document, owner: string): Element[] {
  return elementsNamed(document, 'attributes')
    .filter(list => list.getAttribute('class') === owner)
    .flatMap(list => elementsNamed(list, 'attribute'));
}

function valuesFor(parent: Element, ids: Set<string | null>): Element[] {
  return elementsNamed(parent, 'attvalue').filter(value =>
    ids.has(value.getAttribute('for') || value.getAttribute('id'))
  );
}

export const GEXF: Dialect = {
  name: 'GEXF',
  direction: ['defaultedgetype', 'type'],
  prepare(document) {
    for (const owner of ['node', 'edge']) {
      // Of several declarations for one class, the parser would keep only the last.
      const last = elementsNamed(document, 'attributes').findLast(
        list => list.getAttribute('class') === owner
      );
      const declared = declarations(document, owner);
      for (const each of declared) if (each.parentNode !== last) last?.appendChild(each);

      const booleans = declared.filter(each => each.getAttribute('type') === 'boolean');
      const ids = new Set(booleans.map(each => each.getAttribute('id')));
      for (const element of ids.size > 0 ? elementsNamed(document, owner) : [])
        for (const value of valuesFor(element, ids))
          value.setAttribute('value', plainBoolean(value.getAttribute('value')));
    }
    // The parser takes anything within <meta> for an element.
    for (const meta of elementsNamed(document, 'meta'))
      for (const child of Array.from(meta.childNodes))
        if (child.nodeType !== child.ELEMENT_NODE) meta.removeChild(child);
  },
  weightTexts(document) {
    const declared = declarations(document, 'edge').filter(each =>
      ['id', 'title'].some(name => /^weight$/i.test(each.getAttribute(name) ?? ''))
    );
    const ids = new Set(['weight', ...declared.map(each => each.getAttribute('id'))]);
    const defaults = declared.flatMap(each => elementsNamed(each, 'default'));
    return edge => {
      const values = valuesFor(edge, ids).filter(value =>
        value.getAttribute('value')?.trim()
      );
      const timed = values.filter(value => TIMES.some(time => value.hasAttribute(time)));
      if (timed.length > 0) return timed.map(value => value.getAttribute('value') ?? '');
      const text =
        edge.getAttribute('weight')?.trim() ||
        values.at(-1)?.getAttribute('value') ||
        defaults[0]?.textContent;
      return text ? [text] : [];
    };
  },
  parse: document =>
    gexf.parse(MultiGraph, document, {
      allowUndeclaredAttributes: true,
      addMissingNodes: true
    })
};
