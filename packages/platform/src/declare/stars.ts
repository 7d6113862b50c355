import { quote, refuse } from '../errors.js';
import type { Model } from '../model/model.js';
import { NO_POINT } from '../model/points.js';
import type { Zone } from '../model/zone.js';
import { NO_LINK } from '../routing/cables.js';
import type { StarRouting } from '../routing/star.js';
import { BANDWIDTH, parseQuantity, TIME, type Quantity } from '../units.js';
import { findPoint } from './checks.js';
import { addHostRule, toRadical } from './clusters.js';
import { addHost, hostFigures } from './hosts.js';
import { addHalves, addLink, addLinkFamily, cablesOf, findLinks, plainLink, Way } from './links.js';
import type { AttachOptions, CabinetOptions, PeerOptions } from './options.js';
import { defaultGateway, pointInside } from './zones.js';

function starOf(zone: Zone, what: string, routings: readonly string[]): StarRouting {
  if (routings.includes(zone.routing)) return zone.local as StarRouting;
  return refuse(
    `${what} belongs in a ${routings.join(' or ')} zone, and ${quote(zone.name)} has ${zone.routing} routing`,
  );
}

function addArm(
  star: StarRouting,
  name: string,
  member: number,
  up: number[],
  down: number[],
  usesBackbone: boolean,
): void {
  if (star.armOf(member)) refuse(`${quote(name)} already has its links to the centre of its zone: remove one`);
  star.singles.set(member, { first: member, count: 1, up, down, loopback: NO_LINK, usesBackbone });
}

function memberPoint(model: Model, zone: Zone, name: string): number {
  const point = findPoint(model, 'the host', name);
  const home = model.pointRun(point).zone;
  if (home !== zone) refuse(`${quote(name)} is in ${quote(home.name)}, not directly in ${quote(zone.name)}`);
  return point;
}

export function declarePeer(model: Model, zone: Zone, name: string, options: PeerOptions): void {
  const star = starOf(zone, 'a peer', ['Vivaldi']);
  const out = parseQuantity(BANDWIDTH, options.bandwidthOut, 'bandwidthOut');
  const into = parseQuantity(BANDWIDTH, options.bandwidthIn, 'bandwidthIn');
  const hosts = addHost(model, zone, name, options);
  const up = addLink(model, `link_${name}_UP`, plainLink(model, zone, out, 0, 'SHARED'));
  const down = addLink(model, `link_${name}_DOWN`, plainLink(model, zone, into, 0, 'SHARED'));
  addArm(star, name, hosts.member, [up.first], [down.first], false);
  zone.declarations.push({ kind: 'peer', hosts, up, down });
}

export function declareCabinet(model: Model, zone: Zone, name: string, options: CabinetOptions): void {
  const star = starOf(zone, 'a cabinet', ['Cluster']);
  const bandwidth = parseQuantity(BANDWIDTH, options.bandwidth, 'bandwidth');
  const figures = plainLink(model, zone, bandwidth, parseQuantity(TIME, options.latency ?? 0, 'latency'), 'SHARED');
  const { prefix = `${name}-`, suffix = '' } = options;
  const radical = toRadical(options.radical);
  const rule = addHostRule(model, zone, { prefix, radical, suffix }, hostFigures(model, name, options));
  const links = addHalves(true, (half) => addLinkFamily(model, `link_${prefix}`, radical, suffix + half, figures));
  const { up, down } = cablesOf(links);
  const { member: first, count } = rule.hosts;
  star.runs.push({ first, count, up: [up], down: [down], loopback: NO_LINK, usesBackbone: true });
  zone.declarations.push({ kind: 'cabinet', name, rule, links });
}

export function declareBackbone(model: Model, zone: Zone, name: string, bandwidth: Quantity, latency: Quantity): void {
  const star = starOf(zone, 'a backbone', ['Cluster']);
  if (star.backbone !== NO_LINK) refuse(`${quote(name)} is a second backbone in ${quote(zone.name)}: keep one`);
  const rate = parseQuantity(BANDWIDTH, bandwidth, 'bandwidth');
  const links = addLink(model, name, plainLink(model, zone, rate, parseQuantity(TIME, latency, 'latency'), 'SHARED'));
  star.backbone = links.first;
  zone.declarations.push({ kind: 'backbone', links });
}

export function declareHostLink(model: Model, zone: Zone, host: string, upLink: string, downLink: string): void {
  const star = starOf(zone, 'a host_link', ['Cluster', 'Vivaldi']);
  const point = memberPoint(model, zone, host);
  const { up } = findLinks(model, 'the link', upLink);
  const { down } = findLinks(model, 'the link', downLink);
  addArm(star, host, model.memberOf(point), [up], [down], true);
  zone.declarations.push({ kind: 'hostLink', point, up, down });
}

export function declareAttachment(model: Model, zone: Zone, name: string, options: AttachOptions): void {
  const star = starOf(zone, 'an attachment', ['Cluster', 'Vivaldi']);
  const up = Way.of(model, options.up);
  const down = options.down ? Way.of(model, options.down).links : up.back();
  const child = model.zones.get(name);
  if (child?.parent !== zone) {
    addArm(star, name, model.memberOf(memberPoint(model, zone, name)), up.links, down, false);
  } else {
    const { gateway } = options;
    const point = gateway === undefined ? defaultGateway(child) : pointInside(model, child, 'the gateway', gateway);
    if (point === NO_POINT) refuse(`the zone ${quote(name)} has no gateway of its own: give one`);
    addArm(star, name, child.member, up.links, down, false);
    child.gateway = point;
  }
  zone.declarations.push({ kind: 'attachment', name });
}
