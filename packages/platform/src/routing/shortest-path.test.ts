import fc from 'fast-check';
import { PlatformBuilder, RouteBuffer } from '../index.js';
import { way } from '../testing/helpers.js';

const SIZE = 7;
type Edge = [from: number, to: number, cost: number];
const nodes = [...Array(SIZE).keys()];
const graphs = fc
  .uniqueArray(fc.tuple(fc.nat(SIZE - 1), fc.nat(SIZE - 1), fc.constantFrom(1, 1, 1, 2)), {
    selector: ([a, b]) => a * SIZE + b,
    maxLength: 25,
    size: 'max',
  })
  .map((edges) => edges.filter(([a, b]) => a !== b) as Edge[]);
const linksOf = ([a, b, cost]: Edge) => Array<string>(cost).fill(`${a}>${b}`);

/** The textbook algorithm: each member in turn may make a path strictly cheaper. */
function floyd(edges: Edge[]) {
  const paths = nodes.map(() => [] as (string[] | undefined)[]);
  for (const edge of edges) paths[edge[0]][edge[1]] = linksOf(edge);
  for (const k of nodes) {
    for (const a of nodes) {
      for (const b of nodes) {
        const [first, second] = [paths[a][k], paths[k][b]];
        if (first && second && first.length + second.length < (paths[a][b]?.length ?? Infinity))
          paths[a][b] = [...first, ...second];
      }
    }
  }
  return paths;
}

/** The textbook algorithm, which settles equal costs in order of first mention. */
function dijkstra(edges: Edge[]) {
  return nodes.map((source) => {
    const paths: (string[] | undefined)[] = [];
    paths[source] = [];
    const cost = (node: number) => paths[node]?.length ?? 1000;
    let left = [...new Set(edges.flatMap(([a, b]) => [a, b]))];
    while (left.length > 0) {
      const next = left.reduce((best, node) => (cost(node) < cost(best) ? node : best));
      left = left.filter((node) => node !== next);
      for (const edge of edges) {
        if (edge[0] === next && cost(next) + edge[2] < cost(edge[1]))
          paths[edge[1]] = [...(paths[next] ?? []), ...linksOf(edge)];
      }
    }
    return paths;
  });
}

test.each([
  ['Floyd', floyd],
  ['Dijkstra', dijkstra],
] as const)('%s breaks ties as the textbook algorithm does', (routing, reference) => {
  fc.assert(
    fc.property(graphs, (edges) => {
      const builder = new PlatformBuilder();
      const zone = builder.zone('z', { routing });
      for (const node of nodes) zone.host(`${node}`, { speed: 1 });
      for (const edge of edges)
        zone
          .link(linksOf(edge)[0], { bandwidth: 1 })
          .route(`${edge[0]}`, `${edge[1]}`, linksOf(edge), { symmetrical: false });
      const platform = builder.build();
      const expected = reference(edges);
      const pairs = nodes.flatMap((a) => nodes.filter((b) => b !== a).map((b) => [a, b]));
      const found = pairs.map(([a, b]) =>
        platform.traceRoute(a, b, new RouteBuffer()) ? way(platform, `${a}`, `${b}`) : undefined,
      );
      expect(found).toEqual(pairs.map(([a, b]) => expected[a][b]?.join(' ')));
    }),
    { seed: 4, numRuns: 400 },
  );
});
