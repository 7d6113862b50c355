import { LONGEST_NAME, shorten } from './format.js';

type Child = Node | string | false | undefined;

/** Makes an element. Strings only ever become text nodes, so a name cannot become markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  for (const child of children) if (child) element.append(child);
  return element;
}

export function button(text: string, action: () => void, label?: string): HTMLButtonElement {
  const element = h('button', { type: 'button', ...(label && { 'aria-label': label, title: label }) }, text);
  element.addEventListener('click', action);
  return element;
}

/** Adds a titled panel, with controls beside its title. */
export function card(parent: Element, id: string, title: string, ...controls: Child[]): HTMLElement {
  const header = h('header', {}, h('h2', {}, title), h('div', { class: 'controls' }, ...controls));
  return parent.appendChild(h('section', { id, class: 'card' }, header));
}

export interface Colored {
  readonly name: string;
  readonly color: string;
}

export function legend(entries: readonly Colored[], title?: string): HTMLElement {
  const items = entries.map(({ name, color }) =>
    h('span', {}, h('i', { style: `background:${color}` }), shorten(name, LONGEST_NAME)),
  );
  return h('div', { class: 'legend' }, title && h('b', {}, shorten(title, LONGEST_NAME)), ...items);
}

/** A horizontal bar, filled by parts from 0 to 1. */
export function bar(parts: readonly { readonly share: number; readonly color: string }[]): HTMLElement {
  const fills = parts.filter(({ share }) => share > 0);
  const style = (share: number, color: string): string => `width:${100 * share}%;background:${color}`;
  return h('span', { class: 'bar' }, ...fills.map(({ share, color }) => h('i', { style: style(share, color) })));
}

const tip = h('div', { id: 'tooltip', role: 'tooltip', hidden: '' });

/** Shows what `describe` says of the point under the pointer: a title, then details. */
export function addTooltip(target: Element, describe: (event: PointerEvent) => string[] | undefined): void {
  target.addEventListener('pointerleave', () => (tip.hidden = true));
  target.addEventListener('click', () => (tip.hidden = true));
  target.addEventListener('pointermove', (moved) => {
    const event = moved as PointerEvent;
    const [title, ...lines] = (event.buttons === 0 && describe(event)) || [];
    tip.hidden = title === undefined;
    if (tip.hidden) return;
    if (!tip.isConnected) document.body.append(tip);
    tip.replaceChildren(h('b', {}, title), ...lines.map((line) => h('div', {}, line)));
    const place = (at: number, size: number, room: number): string =>
      `${at + size + 20 > room ? Math.max(0, at - size - 12) : at + 14}px`;
    tip.style.left = place(event.clientX, tip.offsetWidth, innerWidth);
    tip.style.top = place(event.clientY, tip.offsetHeight, innerHeight);
  });
}
