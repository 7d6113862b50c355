import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { readTextFile } from '@sim/platform';

/** The first file of that name beside the file that names it, in one of the folders, or in the working directory. */
export function readContent(
  name: string,
  namedIn: string | undefined,
  folders: readonly string[],
): { file: string; text: string } | undefined {
  const paths = isAbsolute(name)
    ? [name]
    : [dirname(namedIn ?? '.'), ...folders, '.'].map((folder) => join(folder, name));
  const file = paths.find((path) => existsSync(path));
  return file === undefined ? undefined : { file, text: readTextFile(file) };
}
