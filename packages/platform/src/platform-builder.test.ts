import {
  parsePlatform,
  PlatformBuilder,
  PlatformError,
  platformGraph,
  summarizeZones,
  UnknownNameError,
} from './index.js';
import { cluster, everything, inZone, way } from './testing/helpers.js';

test('the builder and XML make the same platform', () => {
  const builder = new PlatformBuilder();
  const top = builder
    .zone('z')
    .cluster('c', { prefix: 'n', radical: '0-2', speed: '1Gf', bandwidth: '1GBps', latency: 1e-6 });
  top.zone('lone', { routing: 'None' }).host('h', {
    speed: ['2Gf', 1e9],
    pstate: 1,
    properties: { ram: 4 },
    disks: [{ name: 'd', readBandwidth: 2, writeBandwidth: '1Bps' }],
  });
  top.link('l', { bandwidth: '8bps' }).route('c', 'lone', ['l']);
  const xml = inZone(`${cluster('c', 'n', '0-2')}
    <zone id="lone" routing="None"><host id="h" speed="2Gf,1Gf" pstate="1">
      <prop id="ram" value="4"/><disk id="d" read_bw="2Bps" write_bw="1Bps"/></host></zone>
    <link id="l" bandwidth="1Bps"/><zoneRoute src="c" dst="lone" gw_src="nc_router" gw_dst="h"><link_ctn id="l"/></zoneRoute>`);
  expect(everything(builder.build())).toEqual(everything(parsePlatform(xml)));
});

test('a mistake throws where it is made, and a built platform cannot change', () => {
  const builder = new PlatformBuilder();
  const zone = builder.zone('z').host('alice', { speed: 1 });
  expect(() => zone.host('alice', { speed: 1 })).toThrow(PlatformError);
  expect(() => zone.host('bob', { speed: -1 })).toThrow('speed -1 is not a speed');
  expect(() => zone.host('bob', { speed: 1, speedProfile: '2 1\n1 1' })).toThrow('speedProfile, line 2');
  expect(() => zone.route('alice', 'alicia', [])).toThrow('Did you mean "alice"?');
  expect(builder.build().hostCount).toBe(1);
  expect(() => zone.host('bob', { speed: 1 })).toThrow('is built');
});

test('ranks may hold zones', () => {
  const builder = new PlatformBuilder();
  builder
    .zone('top')
    .clusterOfZones('ring', { topology: { kind: 'Torus', dimensions: [3] }, bandwidth: 1 }, (node, rank) => {
      node.host(`cpu${rank}`, { speed: 1 }).host(`gpu${rank}`, { speed: 9 }).link(`pci${rank}`, { bandwidth: 1 });
      node.route(`cpu${rank}`, `gpu${rank}`, [`pci${rank}`]).gateway(`cpu${rank}`);
    });
  expect(way(builder.build(), 'gpu0', 'gpu1')).toBe('pci0 ring_link_from_0_to_1_UP pci1');
});

test('a star takes child zones', () => {
  const builder = new PlatformBuilder();
  const star = builder
    .zone('star', { routing: 'Cluster' })
    .cluster('c', { radical: 2, speed: 1, bandwidth: 1 })
    .host('h', { speed: 1 });
  star.link('x', { bandwidth: 1, policy: 'SPLITDUPLEX' }).link('y', { bandwidth: 1 });
  star.attach('c', { up: ['x'] }).attach('h', { up: ['y'] });
  expect(way(builder.build(), 'h', 'c-1')).toBe('y x_DOWN c_link_1_DOWN');
});

test('only what has a profile is listed as such', () => {
  const builder = new PlatformBuilder().cluster('c', { radical: 4, speed: 1, bandwidth: 1 });
  builder
    .zone('z')
    .host('h', { speed: 1, disks: [{ name: 'd', readBandwidth: 1, writeBandwidth: 1, stateProfile: '3 -1' }] });
  const platform = builder
    .profileHost('c-2', { speedProfile: '1 0.5' })
    .profileLink('c_link_1', { stateProfile: '1 0' })
    .build();
  expect(platform.profiledHosts.map(({ name }) => name)).toEqual(['c-2', 'h']);
  expect(platform.profiledLinks.map(({ name }) => name)).toEqual(['c_link_1_UP', 'c_link_1_DOWN']);
  expect(platform.host('c-1').speedProfile).toBeUndefined();
  expect(platform.host('h').disks[0].stateProfile?.events).toEqual([{ date: 3, value: 0 }]);
});

test('hosts are listed by code point, and unknown names get advice', () => {
  const builder = new PlatformBuilder().cluster('c', { prefix: 'n', radical: '2,10', speed: 1, bandwidth: 1 });
  builder.zone('z').host('😀', { speed: 1 }).host('ﬁ', { speed: 1 });
  const platform = builder.build();
  expect(platform.hosts().map(({ name }) => name)).toEqual(['n10', 'n2', 'ﬁ', '😀']);
  expect(() => platform.host('n-10')).toThrow('Did you mean "n10"?');
  expect(() => platform.host('n010')).toThrow(UnknownNameError);
  expect(() => platform.link('c_link_2')).toThrow('split in two');
});

describe('ten million hosts', () => {
  const platform = new PlatformBuilder().cluster('c', { radical: 1e7, speed: 2, cores: 3, bandwidth: 5 }).build();

  test('are routed and summed up by rule', () => {
    expect(way(platform, 'c-9999999', 'c-0')).toBe('c_link_9999999_UP c_link_0_DOWN');
    expect(summarizeZones(platform)).toMatchObject([
      { hosts: 1e7, cores: 3e7, speed: 6e7, links: 2e7, bandwidth: { min: 5, max: 5 } },
    ]);
  });

  test('are drawn as one node', () => {
    expect(platformGraph(platform).nodes.map((node) => [node.kind, node.name, 'count' in node && node.count])).toEqual([
      ['host', 'c', 1e7],
    ]);
  });
});

test.each([
  [{ kind: 'Torus', dimensions: [3, 3] }, 9, 18],
  [{ kind: 'FatTree', children: [2, 2], parents: [1, 2] }, 4 + 4, 4 + 4],
  [{ kind: 'Dragonfly', groups: 2, chassis: 2, routers: 2, hosts: 1 }, 8 + 8, 8 + 4 + 4 + 1],
] as const)('the graph of %j has its nodes and cables', (topology, nodes, edges) => {
  const graph = platformGraph(new PlatformBuilder().cluster('c', { topology, speed: 1, bandwidth: 1 }).build());
  expect([graph.nodes.length, graph.edges.length]).toEqual([nodes, edges]);
});
