import { printableLines } from './printable.js';

/** Writes a result for people, and a line end, to standard output. */
export function print(text: string): void {
  process.stdout.write(`${printableLines(text)}\n`);
}

/** Writes a remark, and a line end, to standard error. */
export function printNote(text: string): void {
  process.stderr.write(`${printableLines(text)}\n`);
}

/** Gives JSON a form for the values that it would refuse or print as `{}`. */
export function jsonReplacer(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Map) return Object.fromEntries(value);
  return value instanceof Set ? [...value] : value;
}

/** Writes the one object of `--json`. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, jsonReplacer, 2));
}

/** Runs `body` with standard output sent to standard error, so that an application's prints do not spoil `--json`. */
export async function withoutStdout<T>(body: () => Promise<T>): Promise<T> {
  const { write } = process.stdout;
  process.stdout.write = (...args: unknown[]): boolean => Reflect.apply(process.stderr.write, process.stderr, args);
  try {
    return await body();
  } finally {
    process.stdout.write = write;
  }
}
