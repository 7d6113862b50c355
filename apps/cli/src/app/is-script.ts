/** True for the name of a TypeScript or JavaScript file. */
export function isScript(file: string): boolean {
  return /\.[cm]?[jt]s$/.test(file);
}
