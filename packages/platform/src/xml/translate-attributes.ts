import type { ProblemList } from '../declare/problem-list.js';
import { quote } from '../errors.js';
import { didYouMean } from '../suggest.js';
import type { Element } from './element.js';
import { holds } from './intern.js';
import { NAMED_TAGS, OBSOLETE_ATTRIBUTE, type Tag } from './tags.js';

function isUpToDate({ required, optional }: Tag, attributes: readonly string[]): boolean {
  let missing = required.length;
  for (let i = 0; i < attributes.length; i += 2) {
    if (holds(required, attributes[i])) missing--;
    else if (!holds(optional, attributes[i])) return false;
  }
  return missing === 0;
}

/** Today's name for an attribute: empty if it is ignored, absent if it is unknown. */
function todaysName(tag: Tag, element: Element, written: string): string | undefined {
  if (tag.required.includes(written) || tag.optional.includes(written)) return written;
  if (written === 'name' && NAMED_TAGS.includes(element.written.toLowerCase())) return 'id';
  return element.file.version < 3 && OBSOLETE_ATTRIBUTE.test(written) ? '' : tag.formerly.get(written);
}

/** Gives an element's attributes today's names, and reports those that are unknown or missing. */
export function translateAttributes(tag: Tag, element: Element, problems: ProblemList): void {
  const { attributes } = element;
  if (isUpToDate(tag, attributes)) return;
  const known = [...tag.required, ...tag.optional];
  const values = new Map<string, string>();
  const unknown: string[] = [];
  for (let i = 0; i < attributes.length; i += 2) {
    const [written, value] = [attributes[i], attributes[i + 1]];
    const name = todaysName(tag, element, written);
    if (name === undefined) {
      const advice = didYouMean(written, known) || ` It takes ${known.join(', ')}.`;
      problems.add(`<${element.written}> has no attribute ${quote(written)}.${advice}`, element.place);
      unknown.push(written);
    } else if (!values.get(name) || (name === written && value !== '')) {
      // Today's spelling wins over an old one.
      values.set(name, value);
    }
  }
  element.attributes = [...values].flat();
  for (const name of tag.required.filter((it) => !values.has(it))) {
    element.failed = true;
    if (didYouMean(name, unknown)) continue;
    const id = values.get('id');
    problems.add(`<${element.written}>${id ? ` ${quote(id)}` : ''} needs the attribute ${name}`, element.place);
  }
}
