import type { Properties } from '../platform.js';

/** Shared by all that has no property. */
export const NO_PROPERTIES: Properties = Object.freeze(Object.create(null));

/** A frozen copy with no prototype. A later source overrides an earlier one. */
export function propertiesOf(...sources: (Readonly<Record<string, string | number>> | undefined)[]): Properties {
  const entries = sources.flatMap((source) => (source ? Object.entries(source) : []));
  if (entries.length === 0) return NO_PROPERTIES;
  const properties: Record<string, string> = Object.create(null);
  for (const [key, value] of entries) properties[key] = String(value);
  return Object.freeze(properties);
}
