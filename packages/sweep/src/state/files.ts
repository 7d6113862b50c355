import { renameSync, writeFileSync } from 'node:fs';
import { InputError } from '@sim/platform';

/** Replaces a file in one step, so that a kill leaves the old one or the new one. */
export function replaceFile(file: string, text: string | Uint8Array): void {
  const draft = `${file}.part`;
  try {
    writeFileSync(draft, text, { flush: true });
    renameSync(draft, file);
  } catch (error) {
    throw new InputError(`Cannot write ${file}: ${(error as Error).message}`);
  }
}
