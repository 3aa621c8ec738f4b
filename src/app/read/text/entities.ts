import {characterEntitiesHtml4} from 'character-entities-html4';

const NAMED = new Map(Object.entries({...characterEntitiesHtml4, apos: "'", nbsp: ' '}));
const LAST_CODE_POINT = 0x10ffff;

/** Spells out `&eacute;`, `&#233;` and `&#xe9;`, and leaves unknown entities as they are. */
export function decodeEntities(text: string): string {
  return text.replace(/&(#x[\da-f]+|#\d+|\w+);/gi, (entity, name: string) => {
    const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : NaN;
    return code <= LAST_CODE_POINT
      ? String.fromCodePoint(code)
      : (NAMED.get(name) ?? entity);
  });
}
