import { quote, refuse } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { Model } from '../model/model.js';
import { HostRun, type HostFigures, type Router } from '../model/points.js';
import { propertiesOf } from '../model/properties.js';
import type { Zone } from '../model/zone.js';
import type { Coordinates, DiskSpec, Place, RemoteDiskSpec } from '../platform.js';
import { didYouMean } from '../suggest.js';
import { BANDWIDTH, parseQuantity, SPEED } from '../units.js';
import { checkName, findHostId, listOf, nameTaken, toCoordinates, toProfile } from './checks.js';
import type { DiskOptions, HostOptions } from './options.js';

/** A disk, with the place of its own tag if it has one. */
export type PlacedDisk = DiskOptions & { readonly place?: Place };

function toDisk(options: PlacedDisk): DiskSpec {
  checkName('disk', options.name);
  return {
    name: options.name,
    readBandwidth: parseQuantity(BANDWIDTH, options.readBandwidth, 'readBandwidth'),
    writeBandwidth: parseQuantity(BANDWIDTH, options.writeBandwidth, 'writeBandwidth'),
    readProfile: toProfile('readProfile', options.readProfile),
    writeProfile: toProfile('writeProfile', options.writeProfile),
    stateProfile: toProfile('stateProfile', options.stateProfile, true),
    properties: propertiesOf(options.properties),
    place: options.place,
  };
}

/** The disks that `host` has, and more. */
export function withDisks(host: string, disks: readonly DiskSpec[], more: readonly PlacedDisk[]): readonly DiskSpec[] {
  if (more.length === 0) return disks;
  const all = [...disks, ...more.map(toDisk)];
  const names = new Set<string>();
  for (const { name, place } of all) {
    if (names.has(name)) refuse(`${quote(host)} has two disks named ${quote(name)}: give each its own id`, place);
    names.add(name);
  }
  return all;
}

function parseRemoteDisk(text: string): RemoteDiskSpec {
  const [mount, disk, ...host] = text.split(':');
  if (host.length === 0) refuse(`remote_disk ${quote(text)} cannot be read: write "MOUNT:DISK:HOST"`);
  return { mount, disk, host: host.join(':') };
}

function checkRemoteDisk(model: Model, { disk, host }: RemoteDiskSpec): void {
  const id = findHostId(model, 'the host of remote_disk', host);
  const names = model
    .hostRun(id)
    .spec(id)
    .disks.map(({ name }) => name);
  if (!names.includes(disk))
    refuse(`remote_disk: ${quote(host)} has no disk ${quote(disk)}.${didYouMean(disk, names)}`);
}

/** Checks what is said of a host. `owner` names it, or its cluster, in errors. */
export function hostFigures(model: Model, owner: string, options: HostOptions): Omit<HostFigures, 'zone'> {
  const { cores = 1, pstate = 0, availability = 1, startsOn = true } = options;
  const speeds = listOf(options.speed).map((speed) => parseQuantity(SPEED, speed, 'speed'));
  if (speeds.length === 0) refuse(`${quote(owner)} has no speed: give at least one`);
  if (!Number.isSafeInteger(cores) || cores < 1) {
    refuse(`${quote(owner)} has ${cores} cores: the core count must be a whole number, at least 1`);
  }
  if (!Number.isInteger(pstate) || pstate < 0 || pstate >= speeds.length) {
    refuse(
      `pstate ${pstate} of ${quote(owner)} is out of range: its speeds are numbered from 0 to ${speeds.length - 1}`,
    );
  }
  if (!Number.isFinite(availability) || availability < 0) {
    refuse(`availability ${availability} of ${quote(owner)} must be a ratio, 0 or more`);
  }
  const properties = propertiesOf(options.properties);
  const remoteDisks = (options.remoteDisks ?? []).map(({ mount, disk, host }) => ({ mount, disk, host }));
  if (properties.remote_disk !== undefined) remoteDisks.unshift(parseRemoteDisk(properties.remote_disk));
  return {
    speeds,
    pstate,
    cores,
    availability,
    startsOn,
    speedProfile: toProfile('speedProfile', options.speedProfile),
    stateProfile: toProfile('stateProfile', options.stateProfile, true),
    disks: withDisks(owner, [], options.disks ?? []),
    remoteDisks,
    coordinates: toCoordinates(options.coordinates),
    properties,
    place: model.place,
  };
}

export function checkHostCount(model: Model, more: number): void {
  if (model.hostCount + more > LIMITS.hosts) refuse(`the platform has more hosts than the limit of ${LIMITS.hosts}`);
}

/** Gives ids to hosts. The caller registers their names. */
export function addHosts(
  model: Model,
  zone: Zone,
  count: number,
  figures: Omit<HostFigures, 'zone'>,
  nameOf: (rank: number) => string,
): HostRun {
  checkHostCount(model, count);
  const run = new HostRun(model.hostCount, count, zone, zone.memberCount, { zone, ...figures }, nameOf);
  model.hostRuns.push(run);
  model.hostCount += count;
  zone.hostRuns.push(run);
  zone.hostCount += count;
  zone.memberCount += count;
  for (const remote of figures.remoteDisks) model.defer(() => checkRemoteDisk(model, remote));
  return run;
}

function checkPointName(model: Model, kind: string, name: string): void {
  checkName(kind, name);
  const other = model.pointNames.find(name);
  if (other !== undefined) refuse(nameTaken(other < 0 ? 'router' : 'host', name, model.pointPlace(other)));
}

export function addHost(model: Model, zone: Zone, name: string, options: HostOptions): HostRun {
  checkPointName(model, 'host', name);
  const run = addHosts(model, zone, 1, hostFigures(model, name, options), () => name);
  run.edit(run.first);
  model.pointNames.add(name, run.first);
  return run;
}

export function declareHost(model: Model, zone: Zone, name: string, options: HostOptions): void {
  zone.declarations.push({ kind: 'host', hosts: addHost(model, zone, name, options) });
}

export function addRouter(model: Model, zone: Zone, name: string, coordinates?: Coordinates): Router {
  checkPointName(model, 'router', name);
  if (model.zones.has(name)) refuse(nameTaken('zone', name, model.zones.get(name)?.place));
  const spec = { name, zone, coordinates: toCoordinates(coordinates) };
  const router = { first: ~model.routers.length, count: 1, zone, member: zone.memberCount++, spec, place: model.place };
  model.routers.push(router);
  zone.routerList.push(router);
  model.pointNames.add(name, router.first);
  return router;
}

export function declareRouter(model: Model, zone: Zone, name: string, coordinates?: Coordinates): void {
  zone.declarations.push({ kind: 'router', router: addRouter(model, zone, name, coordinates) });
}
