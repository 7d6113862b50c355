import { refuse } from './errors.js';

/** The absolute form of a path, with no `.`, `..`, or repeated or final slash: `../a//b/./c/../d/` is `/a/b/d`. */
export function normalizePath(path: string): string {
  if (typeof path !== 'string') refuse('A path', path, 'text, such as "/data/file"');
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return `/${names.join('/')}`;
}

/** True if a normal path is that directory, or lies under it. */
export function isWithin(path: string, directory: string): boolean {
  if (directory === '/' || path === directory) return true;
  return path.startsWith(directory) && path[directory.length] === '/';
}

/** The names that lead from a directory down to a normal path within it. */
export function namesBelow(directory: string, path: string): string[] {
  return path === directory ? [] : path.slice(directory === '/' ? 1 : directory.length + 1).split('/');
}

/** Orders by code point, where `<` would put emoji before U+E000 to U+FFFF. */
export function compareNames(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
