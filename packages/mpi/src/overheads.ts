import { InputError, type Host } from '@sim/s4u';

/** A message of more than `above` bytes costs `fixed + perByte * bytes` seconds. The largest `above` comes first. */
export type Overhead = readonly { readonly above: number; readonly fixed: number; readonly perByte: number }[];

/** The time that a rank spends on a blocking send, a non-blocking send and a receive. */
export interface Overheads {
  readonly os: Overhead;
  readonly ois: Overhead;
  readonly or: Overhead;
}

/** The default, which lets a call skip all that concerns overheads. */
export const NO_OVERHEADS: Overheads = { os: [], ois: [], or: [] };

export const OVERHEAD_FORM = 'a number of seconds, or a list "size:seconds:secondsPerByte;size:seconds:secondsPerByte"';

/** Gives nothing if the text has not the form above. An overhead that is always 0 is an empty list. */
export function parseOverhead(text: string): Overhead | undefined {
  const rows = text
    .split(';')
    .filter((row) => row.trim() !== '')
    .map((row) => row.split(':').map((cell) => (cell.trim() === '' ? NaN : Number(cell))));
  const isPlain = rows.length === 1 && rows[0].length === 1;
  if (isPlain) rows[0].unshift(-1);
  if (rows.length === 0 || !rows.every((row) => row.length >= 2 && row.every(Number.isFinite))) return undefined;
  if (isPlain && rows[0][1] < 0) return undefined;
  const entries = rows.map(([above, fixed, perByte = 0]) => ({ above, fixed, perByte }));
  return entries.some(({ fixed, perByte }) => fixed !== 0 || perByte !== 0)
    ? entries.sort((a, b) => b.above - a.above)
    : [];
}

export function secondsFor(overhead: Overhead, bytes: number): number {
  for (let i = 0; i < overhead.length; i++) {
    const { above, fixed, perByte } = overhead[i];
    // A fitted line may dip below zero.
    if (above < bytes) return Math.max(0, fixed + perByte * bytes);
  }
  return 0;
}

/** The job's overheads, but for those that the host's properties replace. */
export function overheadsOn(host: Host, usual: Overheads): Overheads {
  let overheads = usual;
  for (const name of ['os', 'ois', 'or'] as const) {
    const text = host.properties[`smpi/${name}`];
    if (text === undefined) continue;
    const overhead = parseOverhead(text);
    if (!overhead)
      throw new InputError(`The property smpi/${name} of ${host} is "${text}". It must be ${OVERHEAD_FORM}.`);
    overheads = { ...overheads, [name]: overhead };
  }
  return overheads;
}
