import { createHash } from 'node:crypto';

/** The file of a script's code cache. Its name holds a hash, because V8 would take the cache of any script of the same length. */
export function cacheNameOf(code) {
  return `${createHash('sha256').update(code).digest('hex').slice(0, 16)}.cache`;
}
