import { inspect } from 'node:util';
import { Actor, Disk, Host, Link } from '@sim/s4u';
import type { Metrics } from '../simulation/summary.js';

const NAMED = [Actor, Disk, Host, Link];

class Cycle extends Error {}

function plain(value: unknown, ancestors: readonly object[]): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (NAMED.some((kind) => value instanceof kind)) return (value as Host).name;
  if (value instanceof Error) return String(value);
  if (ancestors.includes(value)) throw new Cycle();
  const path = [...ancestors, value];
  if ('toJSON' in value && typeof value.toJSON === 'function') return plain(value.toJSON(), path);
  if (Symbol.iterator in value && (Array.isArray(value) || value instanceof Set || ArrayBuffer.isView(value))) {
    return Array.from(value as Iterable<unknown>, (item) => plain(item, path));
  }
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, item]) => [plain(key, path), plain(item, path)]));
}

/** Metrics as data that JSON can hold, so that no value costs the user the result of a finished run. */
export function plainMetrics(metrics: Iterable<[unknown, unknown]>): Metrics {
  const entries = Array.from(metrics, ([key, value]) => {
    const name = String(plain(key, []));
    try {
      return [name, plain(value, [])];
    } catch (error) {
      if (!(error instanceof Cycle)) throw error;
      return [name, inspect(value, { depth: 0, breakLength: Infinity })];
    }
  });
  return Object.fromEntries(entries);
}
