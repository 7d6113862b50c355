import fc from 'fast-check';
import { PlatformBuilder, RouteBuffer, type ClusterOptions, type Topology } from '../index.js';
import { way } from '../testing/helpers.js';

const build = (topology: Topology, more: Partial<ClusterOptions> = {}) =>
  new PlatformBuilder().cluster('c', { prefix: 'n', speed: 1, bandwidth: 1, topology, ...more }).build();

test('a torus goes up on a tie, unless it starts half way round', () => {
  const ring = build({ kind: 'Torus', dimensions: [4] });
  expect(way(ring, 'n3', 'n1')).toBe('c_link_from_3_to_0_UP c_link_from_0_to_1_UP');
  expect(way(ring, 'n2', 'n0')).toBe('c_link_from_1_to_2_DOWN c_link_from_0_to_1_DOWN');
  expect(way(ring, 'n2', 'n2')).toBe('__loopback__');
});

test('a dimension of size 1 has no cable', () => {
  expect(build({ kind: 'Torus', dimensions: [1, 3, 1] }).linkCount).toBe(6);
});

test('a fat tree picks its cables by destination', () => {
  const tree = build({ kind: 'FatTree', children: [2, 2], parents: [1, 2], cables: [1, 2] });
  expect(way(tree, 'n0', 'n3')).toBe(
    'link_from_0_7_0_UP link_from_7_4_7_UP link_from_6_4_10_DOWN link_from_3_6_3_DOWN',
  );
});

test('a switch that has the number of a host gets a limiter of another name', () => {
  const tree = build({ kind: 'FatTree', children: [2], parents: [3] }, { limiter: 1 });
  expect(
    tree
      .links()
      .map(({ name }) => name)
      .filter((name) => name.endsWith('limiter')),
  ).toEqual(['c_link_0_limiter', 'c_link_1_limiter', 'c_link_2_limiter', 'c_link_3_limiter', 'c_switch_1_limiter']);
});

test('a dragonfly crosses one blue cable between groups', () => {
  const fly = build({ kind: 'Dragonfly', groups: 2, chassis: 1, routers: 2, hosts: 1, blue: 3 }, { policy: 'SHARED' });
  expect(fly.route('n1', 'n2').links.map(({ name, bandwidth }) => [name, bandwidth])).toEqual([
    ['local_link_from_router_1_to_node_0_1', 1],
    ['blue_link_between_group_0_and_1_routers_1_and_2_6', 3],
    ['local_link_from_router_2_to_node_0_2', 1],
  ]);
});

const few = fc.integer({ min: 1, max: 3 });
const topologies = fc.oneof(
  fc.array(few, { minLength: 1, maxLength: 3 }).map((dimensions): Topology => ({ kind: 'Torus', dimensions })),
  fc.array(fc.tuple(few, few, few), { minLength: 1, maxLength: 3 }).map((levels): Topology => {
    const [children, parents, cables] = [0, 1, 2].map((i) => levels.map((level) => level[i]));
    return { kind: 'FatTree', children, parents, cables };
  }),
  fc
    .tuple(few, few, few)
    .map(([groups, chassis, hosts]): Topology => ({ kind: 'Dragonfly', groups, chassis, routers: 3, hosts })),
);

test('every generated link is found by its name, and routes use no other', () => {
  fc.assert(
    fc.property(topologies, fc.constantFrom('SHARED', 'SPLITDUPLEX'), (topology, policy) => {
      const platform = build(topology, { policy, limiter: 1, loopback: { bandwidth: 1 } });
      expect(platform.links().filter(({ id, name }) => platform.findLink(name)?.id !== id)).toEqual([]);
      const route = new RouteBuffer();
      for (let host = 0; host < platform.hostCount; host++) {
        platform.traceRoute(host, (host * 7 + 1) % platform.hostCount, route);
        expect(route.length).toBeGreaterThan(0);
        expect(route.links.subarray(0, route.length).every((id) => id >= 0 && id < platform.linkCount)).toBe(true);
      }
    }),
    { seed: 5, numRuns: 60 },
  );
});
