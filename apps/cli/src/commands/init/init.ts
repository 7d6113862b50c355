import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@sim/kernel';
import { print } from '../../output/print.js';
import { STARTER } from './starter.js';

const forShell = (path: string): string => (/^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`);

export function init(folder: string): void {
  const files = Object.entries(STARTER).map(([name, text]) => ({ path: join(folder, name), text }));
  try {
    const taken = files.filter(({ path }) => lstatSync(path, { throwIfNoEntry: false })).map(({ path }) => path);
    if (taken.length > 0) {
      throw new InputError(
        `Nothing was written, so as to keep ${taken.join(' and ')}. Name another folder, as in: sim init my-study`,
      );
    }
    mkdirSync(folder || '.', { recursive: true });
    for (const { path, text } of files) writeFileSync(path, text, { flag: 'wx' });
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(`Cannot write in ${folder}: ${(error as Error).message}.`);
  }
  const [app, platform] = files.map(({ path }) => path);
  print(`Wrote ${app} and ${platform}. To run them:\n\n  sim run ${forShell(app)} --platform ${forShell(platform)}`);
}
