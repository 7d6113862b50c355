/** The end of the name of a TypeScript or JavaScript file. */
export const SCRIPT = /\.[cm]?[jt]s$/;

/** True for the name of a TypeScript or JavaScript file. */
export function isScript(file: string): boolean {
  return SCRIPT.test(file);
}
