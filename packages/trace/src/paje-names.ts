const CONTROL_PICTURES = 0x2400;
const WIDE_QUOTE = '\uff02';

/** Paje has no escapes, so a double quote and the control characters become signs that look like them. */
export function quoteName(name: string): string {
  // eslint-disable-next-line no-control-regex
  const safe = name.replace(/["\x00-\x1f]/g, (char) =>
    char === '"' ? WIDE_QUOTE : String.fromCharCode(CONTROL_PICTURES + char.charCodeAt(0)),
  );
  return `"${safe || ' '}"`;
}

/** Quotes only a name that needs it. */
export function nameField(name: string): string {
  return /^[\w.-]+$/.test(name) ? name : quoteName(name);
}

/** Undoes the changes of `quoteName`. */
export function restoreName(name: string): string {
  return name.replace(/[\uff02\u2400-\u241f]/g, (char) =>
    char === WIDE_QUOTE ? '"' : String.fromCharCode(char.charCodeAt(0) - CONTROL_PICTURES),
  );
}
