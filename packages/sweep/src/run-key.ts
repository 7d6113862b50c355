import { createHash } from 'node:crypto';
import type { Run } from './sweep.js';

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** JSON that does not depend on the order of keys. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, withSortedKeys);
}

/** Names a run by its inputs, so that its result survives a change to the rest of the sweep. Saved states hold these. */
export function runKey(run: Run): string {
  return createHash('sha256').update(canonicalJson(run)).digest('hex').slice(0, 32);
}
