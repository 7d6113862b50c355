import type { Properties } from '../platform.js';
import { parseQuantity, type Dimension } from '../units.js';

/** Attributes to write. One that is undefined is left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string): string {
  return text.replace(/[&<>"]|[^ -\uffff]/g, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`);
}

/** Builds indented XML. */
export class XmlText {
  private readonly lines: string[] = [];
  private indent = '';

  /** Writes a tag, with whatever `content` writes inside it. */
  tag(name: string, attributes: Attributes, content?: () => void): void {
    const { lines, indent } = this;
    const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
    const start = `${indent}<${name}${pairs.map(([key, value]) => ` ${key}="${escape(String(value))}"`).join('')}`;
    const length = lines.push(`${start}>`);
    this.indent += '  ';
    content?.();
    this.indent = indent;
    if (lines.length === length) lines[length - 1] = `${start}/>`;
    else lines.push(`${indent}</${name}>`);
  }

  line(text: string): void {
    this.lines.push(this.indent + escape(text));
  }

  properties(properties: Properties): void {
    for (const [id, value] of Object.entries(properties)) this.tag('prop', { id, value });
  }

  toString(): string {
    return `${this.lines.join('\n')}\n`;
  }
}

const UNITS: Record<string, readonly string[]> = {
  speed: ['Pf', 'Tf', 'Gf', 'Mf', 'kf'],
  bandwidth: ['TBps', 'GBps', 'MBps', 'kBps'],
  time: ['s', 'ms', 'us', 'ns'],
};

/** A quantity in a readable unit, provided that it reads back as exactly the same number. */
export function exactly(dimension: Dimension, value: number): string {
  for (const unit of UNITS[dimension.name]) {
    const number = Number((value / (dimension.units.get(unit) as number)).toPrecision(15));
    if (number >= 1 && parseQuantity(dimension, number + unit) === value) return number + unit;
  }
  return value + dimension.baseUnit;
}
