import type { ValueNode } from '@humanwhocodes/momoa';
import { InputError } from '@sim/kernel';
import { syntaxTree } from './syntax-tree.js';

/** As `JSON.parse`, but a mistake is an `InputError` that starts with `file:line`. */
export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { line, message }: Error & { line?: number } = locatedError(text) ?? (error as Error);
    const reason = message
      .replace(/ \(\d+:\d+\)$/, '')
      .replace(/^Unexpected token RBra(ce|cket) found\./, 'A value is missing here, or a comma is left over.')
      .replace(/^Unexpected character '\/' found\./, 'It can have no comments.');
    throw new InputError(`${line === undefined ? file : `${file}:${line}`}: this is not valid JSON. ${reason}`);
  }
}

/** In a valid JSON text, the line of the value that some keys and indices lead to, or of the nearest one around it. */
export function lineInJson(text: string, path: readonly PropertyKey[]): number {
  let node = syntaxTree(text).body;
  for (const key of path) {
    const inner = childOf(node, key);
    if (!inner) break;
    node = inner;
  }
  return node.loc.start.line;
}

/** Node's own error has no line. */
function locatedError(text: string): Error | undefined {
  try {
    syntaxTree(text);
  } catch (error) {
    if ('line' in (error as Error)) return error as Error;
  }
  return undefined;
}

function childOf(node: ValueNode, key: PropertyKey): ValueNode | undefined {
  if (node.type === 'Array') return node.elements[key as number]?.value;
  if (node.type !== 'Object') return undefined;
  return node.members.findLast(({ name }) => name.type === 'String' && name.value === key)?.value;
}
