import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';

/** A relative name is tried beside the file that gives it, then in the setting `path`, then in the working directory. */
export function findFile(name: string, namedIn: string | undefined, folder: string | undefined): string {
  if (isAbsolute(name)) return name;
  const paths = [dirname(namedIn ?? '.'), folder ?? '.', '.'].map((candidate) => join(candidate, name));
  return paths.find((path) => existsSync(path)) ?? paths[0];
}
