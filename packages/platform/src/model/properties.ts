import type { Properties } from '../platform.js';

/** Shared by all that has no property. */
export const NO_PROPERTIES: Properties = Object.freeze(Object.create(null));

/** A frozen copy with no prototype. A later source overrides an earlier one. */
export function propertiesOf(...sources: (Readonly<Record<string, string | number>> | undefined)[]): Properties {
  let properties: Record<string, string> | undefined;
  for (const source of sources) {
    for (const [key, value] of source ? Object.entries(source) : []) {
      (properties ??= Object.create(null) as Record<string, string>)[key] = String(value);
    }
  }
  return properties ? Object.freeze(properties) : NO_PROPERTIES;
}
