import { closeSync, existsSync, lstatSync, openSync, rmSync, statSync, writeFileSync, type BigIntStats } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@sim/platform';

const REASONS: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** After a plain `stat` of a pipe, Node 20 stops following symbolic links in imports, and loads packages twice. */
const statOf = (file: string): BigIntStats => statSync(file, { bigint: true });

/** A pipe or a terminal. */
export function isStream(file: string): boolean {
  if (!existsSync(file)) return false;
  const stats = statOf(file);
  return !stats.isFile() && !stats.isDirectory();
}

function isSameFile(a: string, b: string): boolean {
  if (!existsSync(a) || !existsSync(b)) return resolve(a) === resolve(b);
  const [first, second] = [statOf(a), statOf(b)];
  return first.isFile() && first.dev === second.dev && first.ino === second.ino;
}

/** Keeps a slip on the command line from destroying an input, or another output. */
export function refuseToOverwrite(option: string, file: string, others: readonly (string | undefined)[]): void {
  if (file === '') throw new InputError(`${option} needs the name of a file, but was given an empty one.`);
  if (!others.some((other) => other !== undefined && isSameFile(file, other))) return;
  throw new InputError(`${option} would overwrite ${file}, which this command also uses. Give it another name.`);
}

function attempt(file: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot write ${file}: ${REASONS[code] ?? message}.`);
  }
}

/** Fails now, and not after a long run, if the file cannot be written. Nothing changes until `saveOutput`. */
export function reserveOutput(file: string): void {
  attempt(file, () => {
    const isNew = !lstatSync(file, { throwIfNoEntry: false, bigint: true });
    closeSync(openSync(file, 'a'));
    if (isNew) rmSync(file);
  });
}

export function saveOutput(file: string, text: string): void {
  attempt(file, () => writeFileSync(file, text));
}
