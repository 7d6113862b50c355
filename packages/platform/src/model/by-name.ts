const SURROGATE = /[\ud800-\udfff]/;

/** Moves surrogates above the other code units, so that strings compare as their code points do. */
function codePointKey(name: string): string {
  return name.replace(/[\ud800-\uffff]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return String.fromCharCode(code < 0xe000 ? code + 0x2000 : code - 0x800);
  });
}

/** Sorts in place, in the order of the names' UTF-8 bytes. */
export function sortByName<T extends { readonly name: string }>(items: T[]): T[] {
  const compare = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
  if (!items.some(({ name }) => SURROGATE.test(name))) return items.sort((a, b) => compare(a.name, b.name));
  return items.sort((a, b) => compare(codePointKey(a.name), codePointKey(b.name)));
}
