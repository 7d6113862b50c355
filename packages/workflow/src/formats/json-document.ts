import { parse, type ValueNode } from '@humanwhocodes/momoa';
import type { z } from 'zod';
import type { Draft } from './draft.js';

/** The keys and indices that lead to a value. */
export type JsonPath = readonly PropertyKey[];

/** A JSON text whose errors give a line. The slow parser that knows lines runs only to report one. */
export class JsonDocument {
  readonly value: unknown;

  constructor(
    private readonly text: string,
    private readonly draft: Draft,
  ) {
    try {
      this.value = JSON.parse(text);
    } catch (error) {
      const { line, message } = this.syntaxError() ?? (error as Error & { line?: number });
      draft.refuse(line, `this is not valid JSON. ${message.replace(/ \(\d+:\d+\)$/, '')}`);
    }
  }

  /** The whole value, if it fits the schema. */
  check<T>(schema: z.ZodType<T>): T {
    const result = schema.safeParse(this.value, { reportInput: true });
    if (result.success) return result.data;
    const [{ path, message, input }] = result.error.issues;
    const found = input === undefined ? 'missing' : JSON.stringify(input).slice(0, 80);
    return this.refuse(path, `is ${found}: it must be ${message}.`);
  }

  refuse(path: JsonPath, complaint: string): never {
    const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
    return this.draft.refuse(this.lineOf(path), `${place.replace(/^\./, '') || 'the file'} ${complaint}`);
  }

  /** The line of a value, or of the nearest one around it if it is missing. */
  lineOf(path: JsonPath): number {
    let node = parse(this.text).body;
    for (const key of path) {
      const inner = childOf(node, key);
      if (!inner) break;
      node = inner;
    }
    return node.loc.start.line;
  }

  private syntaxError(): { line?: number; message: string } | undefined {
    try {
      parse(this.text);
      return undefined;
    } catch (error) {
      return error as Error;
    }
  }
}

function childOf(node: ValueNode, key: PropertyKey): ValueNode | undefined {
  if (node.type === 'Array') return node.elements[key as number]?.value;
  if (node.type !== 'Object') return undefined;
  return node.members.findLast(({ name }) => name.type === 'String' && name.value === key)?.value;
}
