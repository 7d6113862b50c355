import { quote, refuse } from '../errors.js';
import type { ClusterNetwork, HostRule } from '../model/declaration.js';
import type { Model } from '../model/model.js';
import { NO_POINT, type HostFigures } from '../model/points.js';
import { propertiesOf } from '../model/properties.js';
import { Radical } from '../model/radical.js';
import type { Zone } from '../model/zone.js';
import { NO_LINK, type CableMaker } from '../routing/cables.js';
import { DragonflyRouting } from '../routing/dragonfly.js';
import { FatTreeRouting } from '../routing/fat-tree.js';
import type { RegularRouting } from '../routing/regular.js';
import { StarRouting } from '../routing/star.js';
import { checkTopology, rankCount, type Topology } from '../routing/topology.js';
import { TorusRouting } from '../routing/torus.js';
import { BANDWIDTH, parseQuantity, TIME } from '../units.js';
import { oneOf } from './checks.js';
import { addHosts, addRouter, checkHostCount, hostFigures } from './hosts.js';
import { addHalves, addLink, addLinkFamily, addNamedLinks, cablesOf, plainLink } from './links.js';
import type { ClusterOptions, NetworkOptions, ZoneClusterOptions } from './options.js';
import { addZone, defaultGateway } from './zones.js';

export const CLUSTER_POLICIES = ['SPLITDUPLEX', 'SHARED', 'FATPIPE'] as const;
export const BACKBONE_POLICIES = ['SHARED', 'FATPIPE'] as const;

export function toRadical(radical: string | number | undefined): Radical {
  if (typeof radical === 'string') return Radical.parse(radical);
  if (radical !== undefined && Number.isSafeInteger(radical) && radical > 0) return Radical.upTo(radical);
  return refuse(`radical ${radical} must be a number of hosts, or a list such as "1-4,9"`);
}

export function addHostRule(
  model: Model,
  zone: Zone,
  names: Omit<HostRule, 'hosts'>,
  figures: Omit<HostFigures, 'zone'>,
): HostRule {
  const { prefix, radical, suffix } = names;
  const hosts = addHosts(model, zone, radical.count, figures, (rank) => prefix + radical.at(rank) + suffix);
  model.pointNames.addFamily(prefix, radical, suffix, hosts.first);
  return { ...names, hosts };
}

function optionalLink(label: string, options: NetworkOptions['loopback']): ClusterNetwork['loopback'] {
  const bandwidth = parseQuantity(BANDWIDTH, options?.bandwidth ?? 0, `the bandwidth of ${label}`);
  const latency = parseQuantity(TIME, options?.latency ?? 0, `the latency of ${label}`);
  if (latency > 0 && bandwidth === 0) refuse(`${label} has a latency and no bandwidth: give both, or neither`);
  return { bandwidth, latency };
}

function networkOf(options: NetworkOptions & Pick<ClusterOptions, 'topology' | 'backbone'>): ClusterNetwork {
  const { topology } = options;
  const backbone = topology ? undefined : options.backbone;
  if (topology) checkTopology(topology);
  return {
    bandwidth: parseQuantity(BANDWIDTH, options.bandwidth, 'bandwidth'),
    latency: parseQuantity(TIME, options.latency ?? 0, 'latency'),
    policy: oneOf('policy', options.policy ?? 'SPLITDUPLEX', CLUSTER_POLICIES),
    limiter: parseQuantity(BANDWIDTH, options.limiter ?? 0, 'limiter'),
    loopback: optionalLink('the loopback (loopback_bw, loopback_lat)', options.loopback),
    backbone: {
      ...optionalLink('the backbone (bb_bw, bb_lat)', backbone),
      policy: oneOf("the backbone's policy", backbone?.policy ?? 'SHARED', BACKBONE_POLICIES),
    },
    topology: topology && (JSON.parse(JSON.stringify(topology)) as Topology),
  };
}

function addLoopbacks(model: Model, zone: Zone, radical: Radical, { loopback }: ClusterNetwork): number {
  if (loopback.bandwidth === 0) return NO_LINK;
  const figures = plainLink(model, zone, loopback.bandwidth, loopback.latency, 'FATPIPE');
  return addLinkFamily(model, `${zone.name}_link_`, radical, '_loopback', figures).first;
}

function wireStar(model: Model, zone: Zone, radical: Radical, network: ClusterNetwork): void {
  const { bandwidth, latency, policy, limiter, backbone } = network;
  const star = (zone.local = new StarRouting(zone.routes));
  const prefix = `${zone.name}_link_`;
  const figures = plainLink(model, zone, bandwidth, latency, policy);
  const cables = cablesOf(
    addHalves(policy === 'SPLITDUPLEX', (half) => addLinkFamily(model, prefix, radical, half, figures)),
  );
  const [up, down] = [[cables.up], [cables.down]];
  if (limiter > 0) {
    const { first } = addLinkFamily(model, prefix, radical, '_limiter', plainLink(model, zone, limiter, 0, 'SHARED'));
    up.unshift(first);
    down.push(first);
  }
  if (backbone.bandwidth > 0) {
    const shared = plainLink(model, zone, backbone.bandwidth, backbone.latency, backbone.policy);
    star.backbone = addLink(model, `${zone.name}_backbone`, shared).first;
  }
  const loopback = addLoopbacks(model, zone, radical, network);
  star.runs.push({ first: 0, count: radical.count, up, down, loopback, usesBackbone: true });
}

function cableMaker(model: Model, zone: Zone, ranks: number, network: ClusterNetwork): CableMaker {
  const { bandwidth, latency, policy, limiter } = network;
  // Switches are numbered downwards from 2 * ranks - 1, and may reach the numbers of the ranks.
  const mirror = 3 * ranks - 1;
  const prefix = `${zone.name}_`;
  const nameOf = (node: number): string =>
    `${prefix}${node < 2 * ranks ? 'link' : 'switch'}_${node < ranks ? node : mirror - node}_limiter`;
  return {
    cables(naming, width = 1) {
      const figures = plainLink(model, zone, bandwidth * width, latency, policy);
      return cablesOf(addHalves(policy === 'SPLITDUPLEX', (half) => addNamedLinks(model, naming, half, figures)));
    },
    limiters(switches) {
      if (limiter === 0) return NO_LINK;
      const figures = plainLink(model, zone, limiter, 0, 'SHARED');
      const { first } = addLinkFamily(model, `${prefix}link_`, Radical.upTo(ranks), '_limiter', figures);
      const naming = {
        count: switches,
        prefix,
        nameOf: (index: number) => nameOf(ranks + index),
        indexOf: ([number]: readonly number[]) => mirror - ranks - number,
      };
      addNamedLinks(model, naming, '', figures);
      return first;
    },
  };
}

function wireTopology(model: Model, zone: Zone, radical: Radical, network: ClusterNetwork): void {
  const topology = network.topology as Topology;
  const maker = cableMaker(model, zone, radical.count, network);
  let routing: RegularRouting;
  if (topology.kind === 'Torus') routing = new TorusRouting(zone.name, topology, maker);
  else if (topology.kind === 'FatTree') routing = new FatTreeRouting(topology, maker, model.counters);
  else routing = new DragonflyRouting(topology, maker, model.counters);
  routing.loopbacks = addLoopbacks(model, zone, radical, network);
  zone.local = routing;
}

export function declareCluster(model: Model, parent: Zone, name: string, options: ClusterOptions): HostRule {
  const network = networkOf(options);
  const { prefix = `${name}-`, suffix = '' } = options;
  const ranks = network.topology && rankCount(network.topology);
  let radical = toRadical(options.radical ?? ranks);
  if (ranks !== undefined && radical.count < ranks) {
    refuse(
      `radical ${quote(String(options.radical))} has ${radical.count} numbers, and the topology needs ${ranks} hosts`,
    );
  }
  radical = radical.take(ranks ?? radical.count);
  checkHostCount(model, radical.count);
  const figures = hostFigures(model, name, options);
  const zone = addZone(model, parent, name, network.topology?.kind ?? 'Cluster');
  zone.properties = figures.properties;
  const rule = addHostRule(model, zone, { prefix, radical, suffix }, figures);
  zone.declarations.push({ kind: 'cluster', rule, network });
  if (network.topology) {
    wireTopology(model, zone, radical, network);
  } else {
    wireStar(model, zone, radical, network);
    zone.gateway = addRouter(model, zone, options.router ?? `${prefix}${name}_router${suffix}`).first;
  }
  return rule;
}

/** Declares a cluster whose ranks hold zones. `fill` declares the zone of one rank. */
export function declareZoneCluster(
  model: Model,
  parent: Zone,
  name: string,
  options: ZoneClusterOptions,
  fill: (cluster: Zone, rank: number) => Zone,
): void {
  if (!options.topology) refuse(`the cluster of zones ${quote(name)} needs a topology`);
  const network = networkOf(options);
  const zone = addZone(model, parent, name, options.topology.kind);
  zone.properties = propertiesOf(options.properties);
  zone.declarations.push({ kind: 'cluster', network });
  const ranks = rankCount(options.topology);
  wireTopology(model, zone, Radical.upTo(ranks), network);
  for (let rank = 0; rank < ranks; rank++) {
    const child = fill(zone, rank);
    child.gateway = defaultGateway(child);
    if (child.gateway === NO_POINT) refuse(`the zone ${quote(child.name)} of rank ${rank} has no gateway: give it one`);
  }
}
