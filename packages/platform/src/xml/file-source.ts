/** A file that another one names. */
export interface FoundFile {
  /** Its name in messages. */
  readonly name: string;
  /** The same for all the names of one file. */
  readonly key: string;
  /** Throws an `InputError` if it cannot be read. */
  read(): string;
}

/** Gives the readers the files that they need, so that they use no file system themselves. */
export interface FileSource {
  /** Looks for `name` beside the file `from`, then in `folders`, then in the working directory. */
  find(name: string, from: string, folders: readonly string[]): FoundFile | undefined;
}

function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return (path.startsWith('/') ? '/' : '') + parts.join('/');
}

/** Files held in memory, by path. */
export function memoryFiles(files: Readonly<Record<string, string>> = {}): FileSource {
  const texts = new Map(Object.entries(files).map(([name, text]) => [normalize(name), text]));
  return {
    find(name, from, folders) {
      const paths = name.startsWith('/') ? [name] : [`${from}/..`, ...folders, '.'].map((it) => `${it}/${name}`);
      const key = paths.map(normalize).find((path) => texts.has(path));
      return key === undefined ? undefined : { name: key, key, read: () => texts.get(key) as string };
    },
  };
}
