import { oneOf } from '../declare/checks.js';
import { quote, refuse } from '../errors.js';
import { NO_PROPERTIES } from '../model/properties.js';
import type { Coordinates, Place, Properties } from '../platform.js';
import { parseQuantity, plainNumber, type Dimension } from '../units.js';
import type { XmlFile } from './xml-file.js';

const NO_CHILDREN: readonly Element[] = [];

/** A tag in today's words, with what it holds. Its methods read attributes, and refuse bad values. */
export class Element {
  children = NO_CHILDREN;
  text = '';
  textLine = 0;
  /** A mistake in it has been reported, so it declares nothing. */
  failed = false;
  /** It is the `<platform>` of a file. */
  isRoot = false;

  constructor(
    readonly tag: string,
    readonly written: string,
    readonly file: XmlFile,
    readonly line: number,
    /** Names and values, in turn: a tag has few attributes, and a big file has many tags. */
    public attributes: readonly string[],
  ) {}

  get place(): Place {
    return { file: this.file.name, line: this.line };
  }

  adopt(child: Element): void {
    if (this.children === NO_CHILDREN) this.children = [child];
    else (this.children as Element[]).push(child);
  }

  all(tag: string): Element[] {
    return this.children.filter((child) => child.tag === tag);
  }

  /** The value as written, even if it is empty. */
  raw(name: string): string | undefined {
    const { attributes } = this;
    for (let i = 0; i < attributes.length; i += 2) if (attributes[i] === name) return attributes[i + 1];
    return undefined;
  }

  /** A required attribute. */
  get(name: string): string {
    return this.raw(name) as string;
  }

  /** An optional attribute, for which empty is as good as absent. */
  optional(name: string): string | undefined {
    return this.raw(name) || undefined;
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    let value = this.optional(name);
    if (value === 'FULLDUPLEX' || value === 'POWER') {
      const today = value === 'POWER' ? 'SPEED' : 'SPLITDUPLEX';
      if (choices.includes(today as T)) value = today;
    }
    return value === undefined ? undefined : oneOf(name, value, choices);
  }

  number(name: string): number | undefined {
    const text = this.optional(name);
    if (text === undefined) return undefined;
    const value = plainNumber(text);
    return Number.isNaN(value) ? refuse(`${name} ${quote(text)} must be a plain number, with no unit`) : value;
  }

  /** Reads `text`, which is the attribute `name` or a part of it. */
  parse(dimension: Dimension, name: string, text: string): number {
    const value = parseQuantity(dimension, text, name);
    if (value === 0 || Number.isNaN(plainNumber(text))) return value;
    const { version } = this.file;
    if (version >= 4) {
      const advice = `it is read as ${text.trim()}${dimension.baseUnit}`;
      this.file.warnOnce(`bare ${dimension.name}`, `${name} ${quote(text)} has no unit: ${advice}`, this.line);
    }
    return version < 1 && (name === 'speed' || name === 'bandwidth') ? value * 1e6 : value;
  }

  quantity(dimension: Dimension, name: string): number {
    return this.parse(dimension, name, this.get(name));
  }

  optionalQuantity(dimension: Dimension, name: string): number | undefined {
    return this.optional(name) === undefined ? undefined : this.quantity(dimension, name);
  }

  quantities(dimension: Dimension, name: string, separator: RegExp): number[] {
    const parts = this.get(name).split(separator);
    // "2,5Gf" would silently be two pstates, of 2 flops and 5 Gflops.
    const isBare = (part: string): boolean => plainNumber(part) > 0;
    if (parts.length === 2 && isBare(parts[0]) && /^\d+[a-zA-Z]+$/.test(parts[1])) {
      const message = `${name} ${quote(this.get(name))} is a list of two values: for one, write a decimal point`;
      this.file.warnOnce('decimal comma', message, this.line);
    }
    return parts.map((part) => this.parse(dimension, name, part));
  }

  coordinates(): Coordinates | undefined {
    const text = this.optional('coordinates');
    if (text === undefined) return undefined;
    const [x, y, z, ...more] = text.trim().split(/\s+/).map(plainNumber);
    if (more.length > 0 || Number.isNaN(x + y + z)) {
      refuse(`coordinates ${quote(text)} must be three numbers separated by blanks`);
    }
    return [x, y, z];
  }

  /** Its `prop`s, or other such children. Of two with one id, the first wins. */
  properties(tag = 'prop'): Properties {
    if (this.children.length === 0) return NO_PROPERTIES;
    const properties: Record<string, string> = Object.create(null);
    for (const child of this.all(tag)) properties[child.get('id')] ??= child.get('value');
    return properties;
  }
}
