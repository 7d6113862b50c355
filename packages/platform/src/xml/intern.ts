/** The engine's one copy of a string, which it compares by address. */
export function intern(text: string): string {
  return Object.keys({ [text]: 0 })[0];
}

/** `list.includes(word)`, in a form that the compiler inlines: it runs for each attribute of a file. */
export function holds(list: readonly string[], word: string): boolean {
  for (let i = 0; i < list.length; i++) if (list[i] === word) return true;
  return false;
}
