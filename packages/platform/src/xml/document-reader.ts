import { InputError } from '@sim/kernel';
import { ProblemList } from '../declare/problem-list.js';
import { quote, refuse } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { PlatformWarning } from '../platform.js';
import { didYouMean } from '../suggest.js';
import { Element } from './element.js';
import type { FileSource, FoundFile } from './file-source.js';
import { holds } from './intern.js';
import { scanXml } from './scan-xml.js';
import { findOldTag, IGNORED_TAGS, TAGS, UNSUPPORTED_TAGS, type Tag } from './tags.js';
import { translateAttributes } from './translate-attributes.js';
import { XmlFile } from './xml-file.js';

/** A document's text, and how to reach the files that it names. */
export interface DocumentSource {
  readonly main: FoundFile;
  readonly files: FileSource;
  readonly folders: readonly string[];
}

/**
 * Reads the syntax that platforms and deployments share: it checks tags and attributes, translates old words, and
 * follows includes. A subclass gets zones as they open and close, and each other child of a zone or of the platform whole.
 */
export abstract class DocumentReader {
  readonly problems = new ProblemList();
  /** Where to look for files, after the folder of the one that names them. */
  readonly folders: string[];
  private readonly stack: Element[] = [];
  /** The files being read, from the main one to the innermost include. */
  private readonly chain: FoundFile[] = [];
  /** How many open tags are being skipped. */
  private skipping = 0;
  private includes = 0;
  private characters = 0;
  private hasRoot = false;

  constructor(
    protected readonly source: DocumentSource,
    private readonly warnings: PlatformWarning[],
  ) {
    this.folders = [...source.folders];
  }

  protected abstract openZone(element: Element): void;
  protected abstract closeZone(element: Element): void;
  protected abstract declare(element: Element): void;

  protected readDocument(): void {
    const { main } = this.source;
    this.readFile(main, main.read(), 0);
    if (!this.hasRoot && this.problems.isEmpty) {
      this.problems.stop('there is no <platform> tag: is the file empty?', { file: main.name, line: 1 });
    }
  }

  /** Finds a file that an attribute names. */
  findFile(element: Element, attribute: string, name: string): FoundFile {
    const found = this.source.files.find(name, element.file.name, this.folders);
    if (found) return found;
    const tried = ['beside this file', ...this.folders.map((folder) => `in ${folder}`)].join(', ');
    return refuse(`${attribute} ${quote(name)} is not found ${tried} or in the working directory`);
  }

  /** A file's text. A failure is a problem of the tag at hand. */
  textOf(file: FoundFile): string {
    try {
      return file.read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return refuse(error.message);
    }
  }

  private readFile(found: FoundFile, text: string, version: number): void {
    const file = new XmlFile(found.name, version, this.warnings);
    this.characters += text.length;
    if (this.characters > LIMITS.fileBytes) {
      const message = `the XML, includes counted, is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`;
      this.problems.stop(message, { file: found.name, line: 1 });
    }
    const base = this.stack.length;
    this.chain.push(found);
    scanXml(text, {
      open: (name, attributes, line) => this.open(file, name, attributes, line, this.stack.length === base),
      close: () => this.close(),
      text: (content, line) => this.text(file, content, line),
      broken: (message, line) => this.problems.stop(message, { file: file.name, line }),
    });
    this.chain.pop();
  }

  private open(file: XmlFile, written: string, attributes: string[], line: number, atTop: boolean): void {
    if (this.skipping > 0) {
      if (++this.skipping > LIMITS.zoneDepth) this.tooDeep(file, line);
      return;
    }
    const tag = TAGS.get(written) ?? this.findTag(file, written, line);
    if (!tag) {
      this.skip(attributes);
      return;
    }
    const parent = this.stack.length > 0 ? this.stack[this.stack.length - 1] : undefined;
    const isIncludedRoot = atTop && parent !== undefined && tag.name === 'platform';
    // The children of an included <platform> stand where the <include> did.
    const element = new Element(isIncludedRoot ? parent.tag : tag.name, written, file, line, attributes);
    if (!isIncludedRoot && !this.fits(tag, element, parent)) {
      this.skip(attributes);
      return;
    }
    translateAttributes(tag, element, this.problems);
    this.stack.push(element);
    if (tag.name === 'platform') this.readVersion(element, isIncludedRoot);
    else if (tag.name === 'zone') {
      if (this.stack.length > LIMITS.zoneDepth + this.chain.length) this.tooDeep(file, line);
      this.openZone(element);
    }
  }

  private tooDeep(file: XmlFile, line: number): never {
    return this.problems.stop(`tags are nested deeper than the limit of ${LIMITS.zoneDepth}`, {
      file: file.name,
      line,
    });
  }

  private skip(attributes: string[]): void {
    this.skipping = 1;
    for (let i = 0; i < attributes.length; i += 2) if (attributes[i] === 'id') this.problems.excuse(attributes[i + 1]);
  }

  private findTag(file: XmlFile, written: string, line: number): Tag | undefined {
    const tag = findOldTag(written);
    if (tag) return tag;
    const place = { file: file.name, line };
    const lower = written.toLowerCase();
    if (IGNORED_TAGS.includes(lower)) file.warnOnce(lower, `<${written}> is obsolete, and ignored`, line);
    else if (UNSUPPORTED_TAGS.includes(lower)) {
      this.problems.add(`<${written}> is not supported: write a <cluster>, or list the hosts and routes`, place);
    } else if (this.stack.length === 0)
      this.problems.stop(`<${written}> is not <platform>: is this a SimGrid file?`, place);
    else this.problems.add(`<${written}> is not a known tag.${didYouMean(written, TAGS.keys())}`, place);
    return undefined;
  }

  private fits(tag: Tag, element: Element, parent: Element | undefined): boolean {
    if (!parent && this.hasRoot) this.problems.stop(`<${element.written}> comes after </platform>`, element.place);
    if (holds(tag.parents, parent?.tag ?? '')) return true;
    // Below version 3 there are no zones.
    if (parent?.tag === 'platform' && element.file.version < 3 && tag.name !== 'prop' && tag.parents.includes('zone')) {
      return true;
    }
    const homes = tag.parents.map((name) => (name ? `in <${name}>` : 'at the top of a file')).join(' or ');
    const here = parent ? `in <${parent.written}>` : 'outside <platform>';
    this.problems.add(`<${element.written}> cannot stand ${here}: it belongs ${homes}`, element.place);
    return false;
  }

  private readVersion(element: Element, isIncluded: boolean): void {
    const text = element.optional('version');
    const version = text === undefined ? (isIncluded ? element.file.version : 0) : Number(text);
    if (!(version >= 0 && version <= 4.1)) {
      this.problems.stop(`version ${quote(String(text))} is not known: the latest is 4.1`, element.place);
    }
    element.file.version = version;
    if (version < 4 && !isIncluded) {
      const message = `this file is in the old dialect of version ${version}: "sim platform upgrade" rewrites it for SimGrid`;
      element.file.warnOnce('version', message, element.line);
    }
    element.isRoot = true;
    this.hasRoot = true;
  }

  private text(file: XmlFile, content: string, line: number): void {
    if (this.skipping > 0 || content === '\n') return;
    const element = this.stack.at(-1);
    if (element?.tag === 'trace') {
      element.textLine ||= line;
      element.text += content;
    } else if (/\S/.test(content)) {
      const blankLines = content.slice(0, content.search(/\S/)).split('\n').length - 1;
      const place = { file: file.name, line: line + blankLines };
      this.problems.add(`the text ${quote(content.trim())} is out of place: put it in a <!-- comment -->`, place);
    }
  }

  private close(): void {
    if (this.skipping > 0) {
      this.skipping--;
      return;
    }
    const element = this.stack.pop() as Element;
    if (element.isRoot) return;
    const parent = this.stack[this.stack.length - 1];
    if (element.tag === 'zone') this.closeZone(element);
    else if (parent.tag !== 'zone' && parent.tag !== 'platform') {
      parent.adopt(element);
      parent.failed ||= element.failed;
    } else {
      try {
        if (element.failed) this.excuse(element);
        else if (element.tag === 'include') this.include(element);
        else this.declare(element);
      } catch (error) {
        this.problems.record(error, element.place);
        this.excuse(element);
      }
    }
  }

  /** Keeps quiet about the names that a failed tag would have declared. */
  protected excuse(element: Element): void {
    for (const name of [element.raw('id'), element.raw('router_id')])
      if (name !== undefined) this.problems.excuse(name);
    const prefix = element.tag === 'include' ? '' : element.raw('prefix');
    if (prefix === undefined) return;
    for (const start of [prefix, `link_${prefix}`, `${element.raw('id')}_`]) this.problems.excusePrefix(start);
  }

  private include(element: Element): void {
    const found = this.findFile(element, 'the included file', element.get('file'));
    if (this.chain.some(({ key }) => key === found.key)) {
      refuse(`the includes form a cycle: ${[...this.chain, found].map(({ name }) => name).join(' > ')}`);
    }
    if (this.chain.length > LIMITS.includeDepth) {
      this.problems.stop(`includes are nested deeper than the limit of ${LIMITS.includeDepth}`, element.place);
    }
    if (++this.includes > LIMITS.includes) {
      this.problems.stop(`there are more includes than the limit of ${LIMITS.includes}`, element.place);
    }
    this.readFile(found, this.textOf(found), element.file.version);
  }
}
