import { UsageError } from '@sim/s4u';
import { Tagged } from 'cborg';
import { decode, encode } from 'cborg/extended';

// CBOR's tags for a value that is referred to later, and for such a reference. cborg itself handles trees only.
const SHARED = 28;
const REFERENCE = 29;

/** A fixed limit below that of the stack, so that what one machine sends, any other can read. */
const MOST_DEPTH = 500;

const kindOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);
const CONTAINERS = new Set(['Array', 'Object', 'Map', 'Set']);
const isContainer = (value: unknown): value is object => typeof value === 'object' && CONTAINERS.has(kindOf(value));

function childrenOf(container: object): Iterable<unknown> {
  if (container instanceof Map) return [...container].flat();
  return Array.isArray(container) || container instanceof Set ? container : Object.values(container);
}

/** The containers that can be reached in more than one way. */
function findShared(root: unknown): Set<object> {
  const [seen, shared] = [new Set<object>(), new Set<object>()];
  const visit = (value: unknown, depth: number): void => {
    if (!isContainer(value)) return;
    if (seen.has(value)) return void shared.add(value);
    if (depth > MOST_DEPTH) throw new Error(`it is nested more than ${MOST_DEPTH} deep; use an array for a long list`);
    seen.add(value);
    for (const child of childrenOf(value)) visit(child, depth + 1);
  };
  visit(root, 1);
  return shared;
}

function copyWith(container: object, change: (child: unknown) => unknown): object {
  if (Array.isArray(container)) return Array.from(container, change);
  if (container instanceof Set) return new Set([...container].map(change));
  if (container instanceof Map) return new Map([...container].map(([key, value]) => [change(key), change(value)]));
  return Object.fromEntries(Object.entries(container).map(([key, value]) => [key, change(value)]));
}

function toTree(root: unknown, shared: Set<object>): unknown {
  const numbers = new Map<object, number>();
  const convert = (value: unknown): unknown => {
    if (!isContainer(value)) return value;
    if (!shared.has(value)) return copyWith(value, convert);
    if (numbers.has(value)) return new Tagged(REFERENCE, numbers.get(value));
    numbers.set(value, numbers.size);
    return new Tagged(SHARED, copyWith(value, convert));
  };
  return convert(root);
}

class Reference {
  constructor(readonly number: number) {}
}

/** Replaces each reference with its target. Until then the value is a tree, so each container is met once. */
function resolve(value: unknown, targets: readonly unknown[]): unknown {
  if (value instanceof Reference) {
    const target = targets[value.number];
    if (!isContainer(target) || target instanceof Reference) throw new Error('a reference leads nowhere');
    return target;
  }
  if (!isContainer(value)) return value;
  const copy = copyWith(value, (child) => resolve(child, targets));
  if (value instanceof Map || value instanceof Set) value.clear();
  if (value instanceof Map) for (const [key, child] of copy as typeof value) value.set(key, child);
  else if (value instanceof Set) for (const child of copy as typeof value) value.add(child);
  // Each key is already the container's own, so not even `__proto__` reaches a setter.
  else Object.assign(value, copy);
  return value;
}

/** A value as CBOR, or no bytes for `undefined`. */
export function encodePayload(value: unknown, what = 'The payload'): Uint8Array {
  if (value === undefined) return new Uint8Array(0);
  try {
    const shared = findShared(value);
    return encode(shared.size === 0 ? value : toTree(value, shared), { float64: true });
  } catch (error) {
    throw new UsageError(`${what} cannot be sent: ${(error as Error).message}.`);
  }
}

/** Throws if the bytes are not what `encodePayload` writes. */
export function decodePayload(bytes: Uint8Array): unknown {
  if (bytes.length === 0) return undefined;
  const targets: unknown[] = [];
  let hasReferences = false;
  const tags = {
    [SHARED](content: () => unknown): unknown {
      const number = targets.push(undefined) - 1;
      return (targets[number] = content());
    },
    [REFERENCE](content: () => unknown): Reference {
      hasReferences = true;
      const number = content();
      return new Reference(typeof number === 'number' ? number : -1);
    },
  };
  const tree: unknown = decode(bytes, { tags });
  return hasReferences ? resolve(tree, targets) : tree;
}

/** The bytes that a payload takes on the wire, which is also its simulated size. */
export function payloadSize(payload: unknown): number {
  return encodePayload(payload).length;
}
