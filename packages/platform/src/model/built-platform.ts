import { NoRouteError, quote, UnknownNameError } from '../errors.js';
import { LOOPBACK_ID } from '../platform.js';
import type {
  ConfigEntry,
  Fault,
  HostSpec,
  LinkSpec,
  Platform,
  PlatformWarning,
  Properties,
  Route,
  RouterSpec,
  ZoneSpec,
} from '../platform.js';
import { RouteBuffer } from '../route-buffer.js';
import { RouteTracer } from '../routing/route-tracer.js';
import { didYouMean } from '../suggest.js';
import { sortByName } from './by-name.js';
import type { LinkFigures, LinkRun } from './link-run.js';
import type { Model } from './model.js';
import type { Point } from './points.js';
import { NO_PROPERTIES } from './properties.js';
import { runAt } from './runs.js';

function unknown(kind: string, name: string, advice: string): never {
  throw new UnknownNameError(`The platform has no ${kind} named ${quote(String(name))}.${advice}`);
}

const hostHasProfile = (host: Omit<HostSpec, 'id' | 'name'>): boolean =>
  Boolean(host.speedProfile ?? host.stateProfile) ||
  host.disks.some((disk) => disk.readProfile ?? disk.writeProfile ?? disk.stateProfile);

const linkHasProfile = (link: LinkSpec): boolean =>
  Boolean(link.bandwidthProfile ?? link.latencyProfile ?? link.stateProfile);

const ownSpecs = <T extends { id: number }>(own: Map<number, T> | undefined): T[] =>
  own ? [...own.values()].sort((a, b) => a.id - b.id) : [];

/** The read-only face of a finished model. */
export class BuiltPlatform implements Platform {
  readonly root: ZoneSpec;
  readonly hostCount: number;
  readonly linkCount: number;
  readonly config: readonly ConfigEntry[];
  readonly warnings: readonly PlatformWarning[];
  readonly profiledHosts: readonly HostSpec[];
  readonly profiledLinks: readonly LinkSpec[];
  readonly faults: readonly Fault[];
  private readonly tracer: RouteTracer;
  private readonly loopback: LinkSpec;

  constructor(
    readonly model: Model,
    readonly file?: string,
  ) {
    this.root = model.root;
    this.hostCount = model.hostCount;
    this.linkCount = model.linkCount;
    this.config = model.config;
    this.warnings = model.warnings;
    this.faults = model.faults;
    this.profiledHosts = model.hostRuns.flatMap((run) =>
      hostHasProfile(run.figures) ? run.specs() : ownSpecs(run.own).filter(hostHasProfile),
    );
    this.profiledLinks = model.linkRuns.flatMap((run) => ownSpecs(run.own).filter(linkHasProfile));
    this.tracer = new RouteTracer(model);
    this.loopback = {
      id: LOOPBACK_ID,
      name: '__loopback__',
      zone: model.root,
      policy: 'FATPIPE',
      bandwidth: 1e10,
      latency: 0,
      startsOn: true,
      properties: NO_PROPERTIES,
    };
  }

  hostProperties(): Properties[] {
    const distinct = new Set<Properties>();
    for (const { figures, own } of this.model.hostRuns) {
      distinct.add(figures.properties);
      for (const { properties } of own?.values() ?? []) distinct.add(properties);
    }
    return [...distinct];
  }

  hosts(): HostSpec[] {
    return sortByName(this.model.hostRuns.flatMap((run) => run.specs()));
  }

  links(): LinkSpec[] {
    return [this.root, ...this.zones()].flatMap((zone) => zone.links());
  }

  routers(): RouterSpec[] {
    return sortByName(this.model.routers.map(({ spec }) => spec));
  }

  zones(): ZoneSpec[] {
    const zones: ZoneSpec[] = [];
    const visit = (zone: ZoneSpec): void => {
      zones.push(zone);
      zone.children.forEach(visit);
    };
    this.root.children.forEach(visit);
    return zones;
  }

  host(name: string): HostSpec {
    const host = this.findHost(name);
    if (host) return host;
    const { pointNames } = this.model;
    if (pointNames.find(name) !== undefined) return unknown('host', name, ' That is a router, which runs nothing.');
    const hosts = [...pointNames.candidates(name)].filter((candidate) => this.findHost(candidate));
    const example = this.hostCount > 0 ? ` Its first host is ${quote(this.hostById(0).name)}.` : '';
    return unknown('host', name, didYouMean(name, hosts) || example);
  }

  link(name: string): LinkSpec {
    const link = this.findLink(name);
    if (link) return link;
    if (this.findLink(`${name}_UP`)) unknown('link', name, ` It is split in two: "${name}_UP" and "${name}_DOWN".`);
    return unknown('link', name, didYouMean(name, this.model.linkNames.candidates(name)));
  }

  zone(name: string): ZoneSpec {
    return this.findZone(name) ?? unknown('zone', name, didYouMean(name, this.model.zones.keys()));
  }

  findHost(name: string): HostSpec | undefined {
    const id = this.model.pointNames.find(name);
    return id === undefined || id < 0 ? undefined : this.model.hostRun(id).spec(id);
  }

  findLink(name: string): LinkSpec | undefined {
    const id = name === this.loopback.name ? LOOPBACK_ID : this.model.linkNames.find(name);
    return id === undefined ? undefined : this.linkById(id);
  }

  findZone(name: string): ZoneSpec | undefined {
    return this.model.zones.get(name);
  }

  hostById(id: number): HostSpec {
    const run = Number.isInteger(id) ? runAt(this.model.hostRuns, id) : undefined;
    if (!run) throw new UnknownNameError(`No host has the id ${id}: the platform has ${this.hostCount}.`);
    return run.spec(id);
  }

  linkById(id: number): LinkSpec {
    return id === LOOPBACK_ID ? this.loopback : this.linkRun(id).spec(id);
  }

  linkFigures(id: number): LinkFigures {
    if (id === LOOPBACK_ID) return this.loopback;
    const { own, figures } = this.linkRun(id);
    return own?.get(id) ?? figures;
  }

  route(source: string, destination: string): Route {
    const buffer = new RouteBuffer();
    if (!this.tracer.trace(this.point(source), this.point(destination), buffer)) {
      throw new NoRouteError(`No route from ${quote(source)} to ${quote(destination)}: ${this.tracer.whyNot()}`);
    }
    const links = Array.from(buffer.links.subarray(0, buffer.length), (id) => this.linkById(id));
    return { links, latency: links.reduce((sum, link) => sum + link.latency, 0) + buffer.distance };
  }

  traceRoute(sourceId: number, destinationId: number, into: RouteBuffer): boolean {
    return this.tracer.trace(sourceId, destinationId, into);
  }

  private linkRun(id: number): LinkRun {
    const run = Number.isInteger(id) ? runAt(this.model.linkRuns, id) : undefined;
    if (!run) throw new UnknownNameError(`No link has the id ${id}: the platform has ${this.linkCount}.`);
    return run;
  }

  private point(name: string): Point {
    const { pointNames } = this.model;
    return pointNames.find(name) ?? unknown('host or router', name, didYouMean(name, pointNames.candidates(name)));
  }
}

/** What a platform is made of. */
export function modelOf(platform: Platform): Model {
  return (platform as BuiltPlatform).model;
}
