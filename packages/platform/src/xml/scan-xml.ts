import { DOMParser } from '@xmldom/xmldom';

/** The attributes of a tag, as xmldom gives them. */
export interface RawAttributes {
  readonly length: number;
  readonly [index: number]: { readonly qName: string; readonly value: string };
}

/** Receives a document piece by piece. */
export interface XmlListener {
  open(name: string, attributes: RawAttributes, line: number): void;
  close(): void;
  text(text: string, line: number): void;
  /** The text is not well-formed XML. This must throw. */
  broken(message: string, line: number): never;
}

const ignore = (): void => undefined;
const lineCount = (text: string): number => text.split('\n').length;

/** Rewords xmldom's complaint. */
function explain(complaint: string, open: readonly { name: string; line: number }[]): string {
  const last = open.at(-1);
  const closing = /tag mismatch: ".*" != "(.*)"/s.exec(complaint)?.[1].trim();
  if (closing !== undefined) {
    if (!last) return `</${closing}> closes nothing: remove it`;
    return `found </${closing}> while the <${last.name}> of line ${last.line} is open: end that with </${last.name}> or />`;
  }
  if (/unclosed xml tag|unexpected end of input|value no end/.test(complaint)) {
    const inside = last ? `, inside the <${last.name}> of line ${last.line}` : '';
    return `unexpected end of the file${inside}: is it cut short, or is a quote or a closing tag missing?`;
  }
  const entity = /entity not found:(.*)/.exec(complaint)?.[1];
  if (entity) return `the entity ${entity} is not expanded: only &lt; &gt; &amp; &quot; &apos; and numeric ones are`;
  if (/EntityRef/.test(complaint)) return 'a bare "&" is not XML: write &amp;';
  if (/Unescaped '<'/.test(complaint)) return 'a value holds "<": is its closing quote missing? If not, write &lt;';
  if (/comment is not well-formed/.test(complaint)) return 'this comment has no "-->", or holds "--"';
  if (/outside root element|Extra content/.test(complaint))
    return 'there is text outside any tag: is this an XML file?';
  const detail = complaint.replace(/^element parse error: \w*Error: | at position \d+|!+$/g, '');
  return `this is not well-formed XML: ${detail.replace(/\s+/g, ' ').slice(0, 200)}`;
}

/**
 * Streams XML through xmldom, without building a tree. This uses its private `domHandler` option, which is why its
 * version is pinned. Nothing is fetched, and no entity of a DTD is expanded.
 */
export function scanXml(source: string, listener: XmlListener): void {
  // The declaration is ignored, even after blank lines: only its line breaks stay.
  const text = (source.includes('\r') ? source.replace(/\r\n?/g, '\n') : source).replace(
    /^\s*<\?xml\s[^>]*>|^\ufeff/,
    (declaration) => declaration.replace(/[^\n]/g, ''),
  );
  const open: { name: string; line: number }[] = [];
  let locator = { lineNumber: 0 };
  /** Where the last text ended: xmldom does not locate closing tags. */
  let lastText = '';
  /** xmldom catches what its handler throws and reports it as text, so the first error is kept here. */
  let failure: { error: unknown } | undefined;

  const guard = (error: unknown): never => {
    failure ??= { error };
    throw failure.error;
  };
  const complain = (complaint: string): never => {
    if (failure) throw failure.error;
    const atEnd = /unclosed xml tag|Extra content/.test(complaint);
    const line = atEnd ? lineCount(text.trimEnd()) : Math.max(1, locator.lineNumber + lineCount(lastText) - 1);
    try {
      return listener.broken(explain(complaint, open), line);
    } catch (error) {
      return guard(error);
    }
  };
  let textLine = 0;

  const handler = {
    doc: { documentElement: { tagName: '' }, createTextNode: ignore },
    currentElement: { tagName: '' },
    locator,
    setDocumentLocator(given: typeof locator): void {
      given.lineNumber = 0;
      locator = handler.locator = given;
    },
    startElement(_uri: string, _local: string, name: string, attributes: RawAttributes): void {
      const line = handler.locator.lineNumber;
      lastText = '';
      open.push({ name, line });
      try {
        listener.open(name, attributes, line);
      } catch (error) {
        guard(error);
      }
    },
    endElement(): void {
      open.pop();
      try {
        listener.close();
      } catch (error) {
        guard(error);
      }
    },
    characters(characters: string, start: number, length: number): void {
      lastText = start === 0 ? characters : characters.slice(start, start + length);
      textLine = locator.lineNumber;
      try {
        listener.text(lastText, textLine);
      } catch (error) {
        guard(error);
      }
    },
    warning(complaint: string): void {
      if (!complaint.startsWith('Unicode replacement character')) handler.error(complaint);
    },
    error(complaint: string): never {
      if (locator.lineNumber !== textLine) lastText = '';
      return complain(complaint);
    },
    fatalError: (complaint: string): never => handler.error(complaint),
    startDocument: ignore,
    endDocument: ignore,
    startPrefixMapping: ignore,
    endPrefixMapping: ignore,
    processingInstruction: ignore,
    comment: ignore,
    startCDATA: ignore,
    endCDATA: ignore,
    startDTD: ignore,
    endDTD: ignore,
  };
  // With a root already there, xmldom would refuse a DOCTYPE.
  Object.defineProperty(handler.doc, 'documentElement', { get: () => (started ? handler.currentElement : undefined) });
  let started = false;
  const { startElement } = handler;
  handler.startElement = (...args): void => {
    started = true;
    handler.startElement = startElement;
    startElement(...args);
  };
  handler.endDocument = (): void => void (started = true);
  function domHandler(): typeof handler {
    return handler;
  }
  new DOMParser({ domHandler, normalizeLineEndings: (same) => same }).parseFromString(text, 'text/xml');
}
