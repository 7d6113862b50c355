import { readFileSync, statSync } from 'node:fs';
import { InputError } from '@sim/kernel';
import { decodeText, type TextOptions } from './decode-text.js';
import { LIMITS } from './limits.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

function readBytes(path: string): Uint8Array {
  let reason = `it is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB`;
  try {
    const stats = statSync(path);
    if (stats.size <= LIMITS.fileBytes) {
      const bytes = readFileSync(path);
      // While its last `stat` is of a pipe, Node 20 follows no symbolic link in imports, and loads packages twice.
      if (!stats.isFile()) statSync('/');
      return bytes;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    reason = REASONS[code] ?? message;
  }
  throw new InputError(`Cannot read ${path}: ${reason}.`);
}

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or in the encoding that its
 * XML declaration names. Every line ends in `\n`. Throws an `InputError`.
 */
export function readTextFile(path: string, options?: TextOptions): string {
  const text = decodeText(readBytes(path), path, options);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
