import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { InputError } from '@sim/platform';

/** The SHA-256 of files, by their path from the sweep's folder. */
export type Fingerprints = Readonly<Record<string, string>>;

function digest(file: string): string {
  try {
    return createHash('sha256').update(readFileSync(file)).digest('hex');
  } catch (error) {
    const reason = existsSync(file) ? (error as Error).message : 'there is no such file.';
    throw new InputError(`Cannot read ${file}: ${reason}`);
  }
}

export function fingerprint(folder: string, files: readonly string[]): Fingerprints {
  return Object.fromEntries([...new Set(files)].map((file) => [relative(folder, file), digest(file)]));
}

/** Throws if a file is no longer what it was. */
export function checkUnchanged(folder: string, fingerprints: Fingerprints): void {
  for (const [file, expected] of Object.entries(fingerprints)) {
    if (digest(resolve(folder, file)) === expected) continue;
    throw new InputError(`${file} changed while the sweep was running. Put it back to resume, or use --restart.`);
  }
}
