import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  groups,
  hierarchy,
  max,
  min,
  tree,
} from 'd3';
import type { SimulationNodeDatum } from 'd3';
import { isZone } from './folding.js';
import type { Place } from './resources.js';

export interface Vertex extends SimulationNodeDatum {
  readonly place: Place;
  readonly neighbours: Set<Vertex>;
  x: number;
  y: number;
}

/** Beyond this many vertices, forces take too long, and the radial tree stays as it is. */
const MOST_SIMULATED = 1500;

/** Lays a spanning tree out in rings, around the best connected vertex. Forces keep such a start free of tangles. */
function placeRadially(vertices: readonly Vertex[]): void {
  const children = new Map<Vertex | undefined, Vertex[]>([[undefined, []]]);
  for (const start of vertices.toSorted((a, b) => b.neighbours.size - a.neighbours.size)) {
    if (children.has(start)) continue;
    children.get(undefined)?.push(start);
    children.set(start, []);
    const queue = [start];
    for (const vertex of queue) {
      for (const next of vertex.neighbours) {
        if (children.has(next)) continue;
        children.get(vertex)?.push(next);
        children.set(next, []);
        queue.push(next);
      }
    }
  }
  const tops = children.get(undefined) as Vertex[];
  const root = hierarchy(tops.length === 1 ? tops[0] : undefined, (vertex) => children.get(vertex));
  for (const { data, x, depth } of tree<Vertex | undefined>()
    .size([2 * Math.PI, 1])
    .separation(() => 1)(root)) {
    if (data) [data.x, data.y] = [50 * depth * Math.cos(x), 50 * depth * Math.sin(x)];
  }
}

/** Puts the links that join the same two vertices side by side: in a row, they would pass for a chain. */
function spreadParallelLinks(vertices: readonly Vertex[], gap: number): void {
  const indexes = new Map(vertices.map((vertex, index) => [vertex, index]));
  const links = vertices.filter(({ place, neighbours }) => place.node.kind === 'link' && neighbours.size === 2);
  for (const [, twins] of groups(links, ({ neighbours }) =>
    [...neighbours]
      .map((it) => indexes.get(it))
      .sort()
      .join(),
  )) {
    if (twins.length < 2) continue;
    const [a, b] = [...twins[0].neighbours].sort((one, other) => other.neighbours.size - one.neighbours.size);
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    for (const [i, twin] of twins.entries()) {
      const offset = (gap * (i - (twins.length - 1) / 2)) / (Math.hypot(dx, dy) || 1);
      [twin.x, twin.y] = [a.x + 0.66 * dx - dy * offset, a.y + 0.66 * dy + dx * offset];
    }
  }
}

/** Places vertices in a box, the same way each time. */
export function layOut(vertices: Vertex[], width: number, height: number, margin: readonly [number, number]): void {
  placeRadially(vertices);
  if (vertices.length <= MOST_SIMULATED) {
    const links = vertices.flatMap((source) => [...source.neighbours].map((target) => ({ source, target })));
    const ticks = vertices.length > 300 ? 50 : 200;
    forceSimulation(vertices)
      .force(
        'link',
        forceLink(links).distance(({ source, target }) => (isZone(source.place) || isZone(target.place) ? 60 : 30)),
      )
      .force('charge', forceManyBody().strength(-160))
      .force(
        'room',
        forceCollide<Vertex>(({ place }) => (isZone(place) ? 50 : 8)),
      )
      .force('x', forceX().strength(0.03))
      .force('y', forceY().strength(0.04))
      .alphaDecay(1 - 0.001 ** (1 / ticks))
      .stop()
      .tick(ticks);
  }
  for (const [axis, size, edge] of [['x', width, margin[0]] as const, ['y', height, margin[1]] as const]) {
    const [low = 0, high = 0] = [min(vertices, (it) => it[axis]), max(vertices, (it) => it[axis])];
    const scale = Math.min(3, (size - 2 * edge) / (high - low || 1));
    for (const vertex of vertices) vertex[axis] = size / 2 + (vertex[axis] - (low + high) / 2) * scale;
  }
  spreadParallelLinks(vertices, Math.min(20, 115 / Math.sqrt(vertices.length)));
}
