import { InputError, parseSize, type Quantity } from '@sim/platform';
import { FileSystemError, refuse } from './errors.js';

/** Whole bytes, from a number or from text such as `1.5KiB`. A fraction of a byte is dropped. */
export function wholeBytes(what: string, size: Quantity): number {
  const bytes = typeof size === 'string' ? fromText(what, size) : size;
  if (typeof bytes === 'number' && bytes >= 0 && bytes <= Number.MAX_SAFE_INTEGER) return Math.floor(bytes) + 0;
  return refuse(what, size, 'a number of bytes, from 0 to below 2^53, or text such as "100MB"');
}

function fromText(what: string, text: string): number {
  try {
    const bytes = parseSize(text);
    // 2.01 × 1000 is a hair under 2010, which is no fraction to drop.
    return Math.ceil(bytes) - bytes <= bytes * Number.EPSILON ? Math.ceil(bytes) : bytes;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new FileSystemError('InvalidArgument', `${what}: ${error.message}`);
  }
}
