import { shown } from '../errors.js';
import type { Endpoint } from '../messages/endpoint.js';
import { datatypes, type Datatype } from './datatypes.js';

/** One of JavaScript's typed arrays. A message copies such an array, and takes its size from it. */
export type TypedArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/**
 * The size of a value on the network. These options are not needed for a typed array or a number, but they override its
 * size if you give them.
 */
export interface SizeOptions {
  /** The size in bytes, in place of `count` and `type`. It is rounded up. */
  readonly bytes?: number;
  /** The number of elements. */
  readonly count?: number;
  /** The type of the elements. By default it is that of the data, or else bytes. */
  readonly type?: Datatype;
}

/** The language's own getter, which names the kind of a typed array, and gives `undefined` for any other value. */
const kindOf = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag)?.get as (
  this: unknown,
) => string | undefined;

export function isTypedArray(value: unknown): value is TypedArray {
  return kindOf.call(value) !== undefined;
}

/** A typed array is copied, and any other value is shared. A `Buffer`'s own `slice` would not copy. */
export function copyOf<T>(value: T): T {
  return isTypedArray(value) ? (Uint8Array.prototype.slice.call(value) as T) : value;
}

/** Copies the bytes of one array to the start of another, as far as they fit. */
export function copyInto(target: TypedArray, source: TypedArray): void {
  if (kindOf.call(target) === kindOf.call(source) && source.length <= target.length) {
    return (target as Float64Array).set(source as Float64Array);
  }
  const bytes = new Uint8Array(source.buffer, source.byteOffset, Math.min(source.byteLength, target.byteLength));
  new Uint8Array(target.buffer, target.byteOffset, target.byteLength).set(bytes);
}

function ownType(data: unknown): Datatype {
  switch (kindOf.call(data)) {
    case undefined:
      return typeof data === 'number' ? datatypes.double : typeof data === 'bigint' ? datatypes.long : datatypes.byte;
    case 'Float64Array':
      return datatypes.double;
    case 'Uint8Array':
    case 'Int8Array':
    case 'Uint8ClampedArray':
      return datatypes.byte;
    case 'Float32Array':
      return datatypes.float;
    case 'Int32Array':
    case 'Uint32Array':
      return datatypes.int;
    case 'BigInt64Array':
    case 'BigUint64Array':
      return datatypes.long;
    default:
      return datatypes.short;
  }
}

export function typeOf(caller: Endpoint, data: unknown, { bytes, type }: SizeOptions): Datatype {
  if (bytes !== undefined) return datatypes.byte;
  if (type === undefined) return ownType(data);
  if (Number.isInteger(type?.size) && type.size >= 0) return type;
  throw caller.misuse(
    'InvalidArgument',
    `the type is ${shown(type)}. Give one such as datatypes.double, or { size: 24 }.`,
  );
}

/** The number of elements of that type. It is `undefined` if there is neither data nor a size. */
export function countOf(caller: Endpoint, data: unknown, options: SizeOptions, type: Datatype): number | undefined {
  const { bytes, count } = options;
  if (bytes !== undefined) {
    if (count !== undefined || options.type !== undefined) {
      throw caller.misuse('InvalidSize', 'give either "bytes", or "count" and "type".');
    }
    if (Number.isFinite(bytes) && bytes >= 0) return Math.ceil(bytes);
    throw caller.misuse('InvalidSize', `"bytes" is ${shown(bytes)}. It must be a number, 0 or more.`);
  }
  if (count !== undefined) return checkCount(caller, 'count', count);
  if (isTypedArray(data)) return Math.ceil(data.byteLength / (type.size || 1));
  if (typeof data === 'number' || typeof data === 'bigint') return 1;
  if (data === null || data === undefined) return undefined;
  throw caller.misuse('InvalidSize', `the size of ${shown(data)} is unknown. Give "bytes", or send a typed array.`);
}

export function checkCount(caller: Endpoint, name: string, count: number): number {
  if (Number.isInteger(count) && count >= 0) return count;
  throw caller.misuse('InvalidSize', `"${name}" is ${shown(count)}. It must be a whole number, 0 or more.`);
}
