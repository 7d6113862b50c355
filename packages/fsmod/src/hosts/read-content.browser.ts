/** A browser has no files to find. */
export function readContent(): undefined {
  return undefined;
}
