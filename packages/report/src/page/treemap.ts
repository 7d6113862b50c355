import { hierarchy, select, sum, treemap, treemapSquarify, type HierarchyRectangularNode } from 'd3';
import { addTooltip, card, h } from './dom.js';
import { foldToFit, isZone } from './folding.js';
import { percent, shorten } from './format.js';
import { addGlyph } from './glyph.js';
import { VIEW_HEIGHT } from './graph.js';
import type { Report } from './report.js';
import { groupOf, KINDS, type Group, type Kind, type Place } from './resources.js';

const SHOWN_AT_FIRST = 2500;
const HEADER = 19;
const LETTER_WIDTH = 6.3;

/** The zones as nested boxes: each resource has the area of its capacity, and fills with its use. */
export function addTreemap(parent: Element, report: Report): void {
  const { resources } = report;
  const { root } = resources;
  const kinds = KINDS.filter((kind) => resources.within(root, kind).members.length > 0);
  const choice = h(
    'select',
    { 'aria-label': 'Kind of resource' },
    ...kinds.map((value) => h('option', { value }, `${value}s`)),
  );
  const section = card(parent, 'treemap', 'Zones', choice);
  const svg = select(section).append('svg').attr('height', VIEW_HEIGHT);
  section.append(
    h('p', { class: 'muted' }, 'Area is capacity, fill is use. Click the name of a zone to fold or unfold it.'),
  );
  const kind = (): Kind => (choice.value || 'host') as Kind;
  const membersOf = (zone: Place): Place[] =>
    zone.children.flatMap((child) => {
      const { members } = resources.within(child, kind());
      return isZone(child) && members.length > 0 ? [child] : members;
    });
  const refit = (): Set<Place> => foldToFit(root, SHOWN_AT_FIRST, (zone) => membersOf(zone).length);
  let folded = refit();
  let updates: (() => void)[] = [];
  let width = 0;

  function addCell({ data: place, x0, y0, x1, y1, children }: HierarchyRectangularNode<Place>): void {
    const [breadth, height] = [x1 - x0, y1 - y0];
    const cell = svg.append('g').attr('transform', `translate(${x0},${y0})`);
    const group = isZone(place) ? resources.within(place, kind()) : (groupOf(place) as Group);
    const letters = Math.floor((breadth - 8) / LETTER_WIDTH);
    const share = (): string => percent(resources.load(group, report.slice).share);
    const top = isZone(place) && height > 2 * HEADER ? HEADER : 0;
    if (isZone(place)) {
      cell.attr('class', 'zone').append('rect').attr('width', breadth).attr('height', height).attr('rx', 3);
      cell.on('click', () => {
        if (!folded.delete(place)) folded.add(place);
        build();
      });
      addTooltip(cell.node() as Element, () => resources.describe(group, report.slice));
      const title = cell.append('text').attr('x', 5).attr('y', 13);
      const name = `${children ? '−' : '+'} ${place.name}`;
      if (top && letters > 4)
        updates.push(() => title.text(letters > name.length + 8 ? `${name} · ${share()}` : shorten(name, letters)));
    } else cell.attr('class', 'glyph').on('click', () => report.choose(group));
    if (children) return;
    const inside = cell.append('g').attr('transform', `translate(0,${top})`);
    updates.push(addGlyph(inside.node() as SVGGElement, report, group, breadth, height - top));
    if (isZone(place) || letters < 6 || height < 32) return;
    const label = cell.append('text').attr('class', 'label start').attr('y', 14);
    // A name cut short would look like all its neighbours.
    const fits = place.name.length <= letters;
    if (fits) label.append('tspan').attr('x', 5).text(place.name);
    const value = label
      .append('tspan')
      .attr('x', 5)
      .attr('dy', fits ? 13 : 0);
    updates.push(() => value.text(share()));
  }

  function build(): void {
    const isOpen = (place: Place): boolean => isZone(place) && !folded.has(place);
    const hasCapacity = resources.load(resources.within(root, kind()), report.whole).capacity > 0;
    const sizeOf = (place: Place): number =>
      sum(resources.within(place, kind()).members, (it) => (hasCapacity ? it.capacity.upTo(report.whole[1]) : 1));
    const tree = hierarchy(root, (place) => (isOpen(place) ? membersOf(place) : undefined))
      .sum((place) => (isOpen(place) ? 0 : sizeOf(place)))
      .sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
    const layout = treemap<Place>()
      .tile(treemapSquarify.ratio(1))
      .size([width, VIEW_HEIGHT])
      .paddingInner(({ children }) => ((children?.length ?? 0) > 200 ? 1 : 2))
      .paddingOuter(({ depth }) => (depth > 0 ? 3 : 0))
      .paddingTop(({ depth, y0, y1 }) => (depth === 0 ? 0 : y1 - y0 > 2 * HEADER ? HEADER : 3))
      .round(true);
    svg.selectChildren().remove();
    updates = [];
    layout(tree).descendants().slice(1).forEach(addCell);
    for (const update of updates) update();
  }

  choice.addEventListener('change', () => {
    folded = refit();
    build();
  });
  report.addView(() => {
    const { clientWidth } = svg.node() as SVGSVGElement;
    if (clientWidth === width) return updates.forEach((update) => update());
    width = clientWidth;
    build();
  });
}
