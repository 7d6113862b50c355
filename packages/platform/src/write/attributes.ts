import type { ClusterNetwork, HostRule } from '../model/declaration.js';
import type { LinkFigures } from '../model/link-run.js';
import type { HostFigures } from '../model/points.js';
import { formatTopology } from '../routing/topology.js';
import { BANDWIDTH, SPEED, TIME } from '../units.js';
import { exactly, type Attributes } from './xml-text.js';

const TOPOLOGIES = { Torus: 'TORUS', FatTree: 'FAT_TREE', Dragonfly: 'DRAGONFLY' };

const unless = <T>(usual: T, value: T): T | undefined => (value === usual ? undefined : value);
const ifAny = (bandwidth: number): string | undefined => (bandwidth > 0 ? exactly(BANDWIDTH, bandwidth) : undefined);

export function hostAttributes({ speeds, cores, pstate, coordinates }: HostFigures): Attributes {
  return {
    speed: speeds.map((speed) => exactly(SPEED, speed)).join(','),
    core: unless(1, cores),
    pstate: unless(0, pstate),
    coordinates: coordinates?.join(' '),
  };
}

export function linkAttributes(
  { bandwidth, rates = [bandwidth], latency, policy }: LinkFigures,
  split = false,
): Attributes {
  return {
    bandwidth: rates.map((rate) => exactly(BANDWIDTH, rate)).join(','),
    latency: exactly(TIME, latency),
    sharing_policy: split ? 'SPLITDUPLEX' : unless('SHARED', policy),
  };
}

export function ruleAttributes(rule: HostRule, cable: { bandwidth: number; latency: number }): Attributes {
  const { prefix, suffix, radical, hosts } = rule;
  const figures = { bw: exactly(BANDWIDTH, cable.bandwidth), lat: exactly(TIME, cable.latency) };
  return { prefix, suffix, radical: String(radical), ...hostAttributes(hosts.figures), ...figures };
}

export function networkAttributes({ policy, limiter, loopback, backbone, topology }: ClusterNetwork): Attributes {
  return {
    sharing_policy: unless('SPLITDUPLEX', policy),
    topology: topology && TOPOLOGIES[topology.kind],
    topo_parameters: topology && formatTopology(topology),
    bb_bw: ifAny(backbone.bandwidth),
    bb_lat: backbone.bandwidth > 0 ? exactly(TIME, backbone.latency) : undefined,
    bb_sharing_policy: unless('SHARED', backbone.policy),
    limiter_link: ifAny(limiter),
    loopback_bw: ifAny(loopback.bandwidth),
    loopback_lat: loopback.bandwidth > 0 ? exactly(TIME, loopback.latency) : undefined,
  };
}
