import { max, select, sum, zoom, zoomIdentity, type D3ZoomEvent, type Selection } from 'd3';
import { addTooltip, button, card, h } from './dom.js';
import { foldToFit, isZone } from './folding.js';
import { shorten } from './format.js';
import { addGlyph } from './glyph.js';
import { legible, widthOf, type Label } from './graph-labels.js';
import { layOut, type Vertex } from './graph-layout.js';
import type { Report } from './report.js';
import { groupOf, KINDS, type Group, type Place } from './resources.js';

export const VIEW_HEIGHT = 420;
const SHOWN_AT_FIRST = 150;
const MOST_LABELLED = 80;
/** The square pixels that all links may take, or those of a cluster would overlap. */
const LINK_AREA = 12_000;
/** Outlines in a unit box: a square for hosts, a diamond for links, a circle for disks. */
const SHAPES = { host: 'M0,0H1V1H0Z', link: 'M.5,0L1,.5L.5,1L0,.5Z', disk: 'M0,.5a.5,.5 0 0 0 1,0a.5,.5 0 0 0 -1,0Z' };
const KEYS = { host: '■ host', link: '◆ link', disk: '● disk', router: '▲ router' };

type Layer = Selection<SVGGElement, unknown, null, undefined>;

/** What shows while some zones are folded, and the wires to draw. */
function visibleGraph(report: Report, folded: ReadonlySet<Place>): { vertices: Vertex[]; wires: [Vertex, Vertex][] } {
  const { places, root } = report.resources;
  const vertexOf = new Map<Place | undefined, Vertex>();
  const vertices: Vertex[] = [];
  for (const place of places) {
    const above = vertexOf.get(place.parent);
    if (above && folded.has(above.place)) vertexOf.set(place, above);
    else if (place !== root)
      vertexOf.set(place, vertices[vertices.push({ place, neighbours: new Set(), x: 0, y: 0 }) - 1]);
  }
  const wires: [Vertex, Vertex][] = [];
  const join = (a: Vertex | undefined, b: Vertex | undefined, isWire: boolean): void => {
    if (!a || !b || a === b || a.neighbours.has(b)) return;
    a.neighbours.add(b);
    b.neighbours.add(a);
    if (isWire) wires.push([a, b]);
  };
  for (const [a, b] of report.data.edges) join(vertexOf.get(places[a]), vertexOf.get(places[b]), true);
  for (const vertex of vertices)
    if (vertex.place.node.kind === 'disk') join(vertex, vertexOf.get(vertex.place.parent), true);
  // A label for the zone that holds all the others would only be in the way.
  const [top] = vertices;
  if (
    top &&
    root.children.length === 1 &&
    top.neighbours.size === 0 &&
    !folded.has(top.place) &&
    top.place.children.some(isZone)
  ) {
    vertices.shift();
    vertexOf.delete(top.place);
  }
  // What no wire holds is kept near its zone, and the label of a zone near the best connected of its members.
  const loose = vertices.filter(({ neighbours }) => neighbours.size === 0);
  for (const vertex of loose) {
    const members = vertex.place.children.flatMap((child) => vertexOf.get(child) ?? []).filter((it) => it !== vertex);
    const [hub] = members.sort((a, b) => b.neighbours.size - a.neighbours.size);
    join(vertex, hub ?? vertexOf.get(vertex.place.parent), false);
  }
  return { vertices, wires };
}

/** The platform as a graph: each shape has the area of its capacity, and fills with its use. */
export function addGraph(parent: Element, report: Report): void {
  const { resources } = report;
  const zones = resources.places.filter((place) => isZone(place) && place.parent);
  let folded = foldToFit(resources.root, SHOWN_AT_FIRST, (zone) => zone.children.length);
  const refold = (next: Iterable<Place>): void => {
    folded = new Set(next);
    build();
  };
  const isTop = (zone: Place): boolean => zone.parent === resources.root && zone.children.some(isZone);
  const foldAll = button('Fold zones', () => refold(zones.filter((zone) => !isTop(zone))));
  const section = card(
    parent,
    'graph',
    'Platform',
    h('span', { class: 'muted hint' }, 'Ctrl+wheel zooms'),
    foldAll,
    button('Unfold all', () => refold([])),
  );
  const svg = select(section).append('svg').attr('height', VIEW_HEIGHT);
  const keys = Object.entries(KEYS).filter(([kind]) => resources.places.some(({ node }) => node.kind === kind));
  const hint = `${keys.map(([, key]) => key).join(', ')}. Area is capacity, fill is use. Click a zone to fold it.`;
  section.append(h('p', { class: 'muted' }, hint));
  for (const kind of KINDS) {
    const clip = svg.append('clipPath').attr('id', `clip-${kind}`).attr('clipPathUnits', 'objectBoundingBox');
    clip.append('path').attr('d', SHAPES[kind]);
  }
  const scene = svg.append('g');
  const zooming = zoom<SVGSVGElement, unknown>()
    .scaleExtent([0.5, 100])
    .filter(
      (event: MouseEvent) => event.type !== 'dblclick' && (event.type !== 'wheel' || event.ctrlKey || event.metaKey),
    )
    .wheelDelta((event: WheelEvent) => -event.deltaY * (event.deltaMode === 0 ? 0.004 : 0.08))
    .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => scene.attr('transform', String(transform)));
  svg.call(zooming);
  let updates: (() => void)[] = [];
  let width = 0;

  const capacityOf = ({ members }: Group): number => sum(members, (it) => it.capacity.upTo(report.whole[1]));
  const groupsOf = (place: Place): Group[] =>
    folded.has(place)
      ? KINDS.map((kind) => resources.within(place, kind)).filter(({ members }) => members.length > 0)
      : [groupOf(place) ?? []].flat();

  function addShape(layer: Layer, group: Group, left: number, size: number): void {
    const shape = layer
      .append('g')
      .attr('class', 'glyph')
      .attr('transform', `translate(${left},${-size / 2})`);
    const inside = shape.append('g').attr('clip-path', `url(#clip-${group.kind})`);
    updates.push(addGlyph(inside.node() as SVGGElement, report, group, size, size));
    shape.append('path').attr('class', 'outline').attr('d', SHAPES[group.kind]).attr('transform', `scale(${size})`);
  }

  /** Gives its label, which only a zone draws itself. */
  function addVertex({ place, x, y }: Vertex, sizeOf: (group: Group) => number): Label {
    const layer = scene.append('g').attr('transform', `translate(${x},${y})`);
    const groups = groupsOf(place);
    const sizes = groups.map(sizeOf);
    const [breadth, tallest] = [sum(sizes) + 4 * (sizes.length - 1), max(sizes) ?? 6];
    const frame = isZone(place) && layer.attr('class', 'zone').append('rect').attr('rx', 6);
    groups.reduce((left, group, i) => (addShape(layer, group, left, sizes[i]), left + sizes[i] + 4), -breadth / 2);
    if (frame) {
      const isFolded = folded.has(place);
      const [text, dy] = [`${isFolded ? '+' : '−'} ${shorten(place.name, 20)}`, isFolded ? tallest / 2 + 15 : 4];
      layer.append('text').attr('class', 'label').attr('y', dy).text(text);
      const half = Math.max(breadth, widthOf(text)) / 2 + 7;
      frame.attr('x', -half).attr('width', 2 * half);
      frame.attr('y', isFolded ? -tallest / 2 - 7 : -10).attr('height', isFolded ? tallest + 29 : 20);
      layer.on('click', () => refold(isFolded ? [...folded].filter((it) => it !== place) : [...folded, place]));
      return { text, x, y: y + dy, isMinor: false };
    }
    if (groups.length > 0) layer.on('click', () => report.choose(groups[0]));
    else
      addTooltip(layer.append('path').attr('class', 'router').attr('d', 'M0,-5L5,4H-5Z').node() as Element, () => [
        place.name,
        'router',
      ]);
    return { text: shorten(place.name, 18), x, y: y + tallest / 2 + 12, isMinor: place.node.kind !== 'host' };
  }

  function build(): void {
    const { vertices, wires } = visibleGraph(report, folded);
    layOut(vertices, width, VIEW_HEIGHT, [56, 42]);
    svg.call(zooming.transform, zoomIdentity);
    scene.selectChildren().remove();
    updates = [];
    scene
      .append('path')
      .attr('class', 'wires')
      .attr('d', wires.map(([a, b]) => `M${a.x},${a.y}L${b.x},${b.y}`).join(''));
    const groups = vertices.flatMap(({ place }) => groupsOf(place));
    const largest = new Map(KINDS.map((kind) => [kind, max(groups, (it) => (it.kind === kind ? capacityOf(it) : 0))]));
    const full = Math.max(2, Math.min(vertices.length < 4 ? 90 : 44, 190 / Math.sqrt(vertices.length)));
    const ratioOf = (group: Group): number => {
      const ratio = Math.sqrt(capacityOf(group) / (largest.get(group.kind) as number));
      return Math.max(0.33, Number.isNaN(ratio) ? 0.6 : ratio);
    };
    const linkArea = sum(groups, (group) => (group.kind === 'link' ? ratioOf(group) ** 2 : 0));
    const sides = { host: full, link: Math.min(1.4 * full, Math.sqrt(LINK_AREA / linkArea)), disk: 0.8 * full };
    const sizeOf = (group: Group): number => sides[group.kind] * ratioOf(group);
    const labels = vertices.filter(({ place }) => !isZone(place)).map((vertex) => addVertex(vertex, sizeOf));
    const names = scene.append('g');
    const ofZones = vertices.filter(({ place }) => isZone(place)).map((vertex) => addVertex(vertex, sizeOf));
    const wanted = labels.filter(({ isMinor }) => vertices.length <= (isMinor ? MOST_LABELLED / 4 : MOST_LABELLED));
    for (const { text, x, y } of legible(wanted, ofZones)) {
      names.append('text').attr('class', 'label').attr('x', x).attr('y', y).text(text);
    }
    for (const update of updates) update();
  }

  report.addView(() => {
    const { clientWidth } = svg.node() as SVGSVGElement;
    if (clientWidth === width) return updates.forEach((update) => update());
    width = clientWidth;
    build();
  });
}
