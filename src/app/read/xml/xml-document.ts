import {parseXml, XmlError} from '@rgrove/parse-xml';
import {DOMParser} from '@xmldom/xmldom';
import {FileError} from '../file-error.js';
import {checkLimit} from '../limits.js';

/** A comment, a CDATA section or a tag. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<[^!?<>][^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*>/g;

/** Before the parsers, which recurse and need far more memory than the text. */
function checkExtent(text: string): void {
  let depth = 0;
  let elements = 0;
  for (const [markup] of text.matchAll(MARKUP)) {
    if (markup[1] === '/') depth--;
    if (markup[1] === '/' || markup[1] === '!') continue;
    checkLimit('XML element', ++elements);
    if (!markup.endsWith('/>')) checkLimit('nested level', ++depth);
  }
}

/** By xmldom, since Web Workers have no DOMParser. */
export function parseDocument(text: string): Document {
  checkExtent(text);
  // xmldom mends what is broken, and would make half a graph of half a file.
  const xml = text.trimStart();
  const skippedLines = text.slice(0, -xml.length).split('\n').length - 1;
  try {
    parseXml(xml);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.replace(/ \(line \d+, column[^]*/, '');
    const cut = /<\/(gexf|graphml)>\s*$/.test(xml) ? '' : ' Was the file cut short?';
    throw new FileError(`the XML is broken: ${cause}.${cut}`, error.line + skippedLines);
  }
  // The few names that only xmldom refuses would else lose their element, with a log line.
  const faults: string[] = [];
  const errorHandler = {warning(): void {}, error: (fault: string) => faults.push(fault)};
  const document = new DOMParser({locator: {}, errorHandler}).parseFromString(
    text,
    'application/xml'
  );
  if (faults.length === 0) return document;
  const line = Number(/line:(\d+)/.exec(faults[0])?.[1]) || undefined;
  throw new FileError('the XML is broken: a name or entity is not valid.', line);
}

export function lineOf(element: Element): number {
  return (element as Element & {lineNumber: number}).lineNumber;
}

export function elementsNamed(parent: Document | Element, name: string): Element[] {
  return Array.from(parent.getElementsByTagName(name));
}

export function requiredAttribute(element: Element, name: string): string {
  if (element.hasAttribute(name)) return element.getAttribute(name) as string;
  throw new FileError(`this <${element.tagName}> has no "${name}".`, lineOf(element));
}
