declare module '@xmldom/xmldom/lib/sax.js' {
  export class XMLReader {
    domBuilder: unknown;
    errorHandler: unknown;
    parse(source: string, namespaces: object, entities: Record<string, string>): void;
  }
}
