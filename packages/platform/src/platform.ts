import type { Profile } from '@sim/kernel';
import type { RouteBuffer } from './route-buffer.js';

/** The `<prop>` entries of an element. It has no prototype, so any name is a safe key. */
export type Properties = Readonly<Record<string, string>>;

/** Where something was declared. */
export interface Place {
  /** The path of the file, or the name given to a text that was parsed from memory. */
  readonly file: string;
  /** The line number, counted from 1. */
  readonly line: number;
}

/** One `<config>` entry, with its key as written. The engine validates it. */
export interface ConfigEntry {
  /** The name of the setting, such as `network/model`. */
  readonly key: string;
  /** The value of the setting, as unparsed text. */
  readonly value: string;
  /** The file and line of the declaration. They are absent for a platform built in code. */
  readonly place?: Place;
}

/** A probable mistake that did not prevent the platform from loading. */
export interface PlatformWarning {
  /** What is suspect, in a sentence for the user. */
  readonly message: string;
  /** The file and line that the warning is about, if they are known. */
  readonly place?: Place;
}

/** How a zone finds the route between two of its members. A flat cluster is a `Cluster`. */
export type Routing =
  | 'Full'
  | 'Floyd'
  | 'Dijkstra'
  | 'DijkstraCache'
  | 'None'
  | 'Vivaldi'
  | 'Cluster'
  | 'Wifi'
  | 'Torus'
  | 'FatTree'
  | 'Dragonfly';

/** A zone. There is one object for each, so they can be compared and used as keys. */
export interface ZoneSpec {
  /** The name of the zone, which is its `id` in XML. */
  readonly name: string;
  /** The algorithm that finds routes between the members of this zone. */
  readonly routing: Routing;
  /** Absent for the implicit root, `_world_`. */
  readonly parent?: ZoneSpec;
  /** The zones directly inside this zone. */
  readonly children: readonly ZoneSpec[];
  /** The key-value pairs of its `<prop>` tags. The object is empty if there are none. */
  readonly properties: Properties;
  /** How many hosts are directly in this zone. */
  readonly hostCount: number;
  /** The hosts directly in this zone, in order of declaration. */
  hosts(): HostSpec[];
  /** The links declared in this zone, by name. */
  links(): LinkSpec[];
  /** Lists the routers directly in this zone, without those of its child zones. */
  routers(): RouterSpec[];
}

/** A position `x, y` and a height `z`, in milliseconds, for Vivaldi zones. */
export type Coordinates = readonly [x: number, y: number, z: number];

/** A point that routes can name, and that runs nothing. */
export interface RouterSpec {
  /** The name by which routes refer to the router. */
  readonly name: string;
  /** The zone that directly contains the router. */
  readonly zone: ZoneSpec;
  /** The position used by Vivaldi routing. It is absent if none was declared. */
  readonly coordinates?: Coordinates;
}

/** A disk as declared. Bandwidths are in bytes per second. */
export interface DiskSpec {
  /** The name of the disk, which is unique on its host. */
  readonly name: string;
  /** The declared read rate, in bytes per second. */
  readonly readBandwidth: number;
  /** The declared write rate, in bytes per second. */
  readonly writeBandwidth: number;
  /** How the read bandwidth changes over time. It is absent if the bandwidth is constant. */
  readonly readProfile?: Profile;
  /** How the write bandwidth changes over time. It is absent if the bandwidth is constant. */
  readonly writeProfile?: Profile;
  /** The dates at which the disk goes off (0) and comes back on (1), if any. */
  readonly stateProfile?: Profile;
  /** The key-value pairs of its `<prop>` tags. The object is empty if there are none. */
  readonly properties: Properties;
  /** The file and line of the declaration. They are absent for a platform built in code. */
  readonly place?: Place;
}

/** A disk of another host that a host mounts, as the `remote_disk` property declares. */
export interface RemoteDiskSpec {
  /** The path under which the disk's files appear on the host that mounts it. */
  readonly mount: string;
  /** The name of the disk on the host that owns it. */
  readonly disk: string;
  /** The name of the host that owns the disk. */
  readonly host: string;
}

/** A host as declared. A cluster makes these on demand: compare `id`, not objects. */
export interface HostSpec {
  /** From 0 to `hostCount - 1`. */
  readonly id: number;
  /** The name of the host, which is unique in the platform. */
  readonly name: string;
  /** The zone that directly contains the host. */
  readonly zone: ZoneSpec;
  /** Flops per second of one core, for each pstate. */
  readonly speeds: readonly number[];
  /** The initial power state, as an index into `speeds`. */
  readonly pstate: number;
  /** The number of cores, each of which runs at the full speed of the pstate. */
  readonly cores: number;
  /** The ratio of its speed that it offers at the start. */
  readonly availability: number;
  /** Whether the host is on when the simulation starts. */
  readonly startsOn: boolean;
  /** How the available fraction of the host's speed changes over time. It is absent if the speed is constant. */
  readonly speedProfile?: Profile;
  /** The dates at which the host goes off (0) and comes back on (1), if any. */
  readonly stateProfile?: Profile;
  /** The disks that the host owns, without its remote disks. */
  readonly disks: readonly DiskSpec[];
  /** The disks of other hosts that this host mounts. */
  readonly remoteDisks: readonly RemoteDiskSpec[];
  /** The position used by Vivaldi routing. It is absent if none was declared. */
  readonly coordinates?: Coordinates;
  /** The key-value pairs of its `<prop>` tags. The object is empty if there are none. */
  readonly properties: Properties;
  /** The file and line of the declaration. They are absent for a platform built in code. */
  readonly place?: Place;
}

/** A link, or one half of a split-duplex link. A cluster makes these on demand: compare `id`, not objects. */
export interface LinkSpec {
  /** From 0 to `linkCount - 1`, or {@link LOOPBACK_ID}. */
  readonly id: number;
  /** The name of the link. The halves of a split-duplex link end in `_UP` and `_DOWN`. */
  readonly name: string;
  /** The zone in which the link was declared. */
  readonly zone: ZoneSpec;
  /** How concurrent flows share the bandwidth. Each half of a split-duplex link is `SHARED`. */
  readonly policy: 'SHARED' | 'FATPIPE' | 'WIFI';
  /** Bytes per second. For wifi, the first of `rates`. */
  readonly bandwidth: number;
  /** The rate of each level of a wifi link. */
  readonly rates?: readonly number[];
  /** The declared latency in seconds, before any factor of the network model. */
  readonly latency: number;
  /** Whether the link is on when the simulation starts. */
  readonly startsOn: boolean;
  /** How the bandwidth changes over time, in bytes per second. It is absent if the bandwidth is constant. */
  readonly bandwidthProfile?: Profile;
  /** How the latency changes over time, in seconds. It is absent if the latency is constant. */
  readonly latencyProfile?: Profile;
  /** The dates at which the link goes off (0) and comes back on (1), if any. */
  readonly stateProfile?: Profile;
  /** Each half of a split-duplex link has those of the pair. */
  readonly properties: Properties;
  /** The file and line of the declaration. They are absent for a platform built in code. */
  readonly place?: Place;
}

/**
 * The id of the implicit link `__loopback__`. An engine's settings may change its default bandwidth and latency.
 */
export const LOOPBACK_ID = -1;

/** The way from one point to another. */
export interface Route {
  /** The links that a message crosses from the source to the destination. */
  readonly links: readonly LinkSpec[];
  /** The links' declared latencies, plus the distance in Vivaldi zones. */
  readonly latency: number;
}

/** A failure that every engine on the platform plays. `changePlatform` adds them. */
export interface Fault {
  /** As it was written, such as `host:node-3@10s..40s`. */
  readonly text: string;
  /** The date at which the resources go off, or the actors are restarted. */
  readonly from: number;
  /** The date at which the resources come back. Absent if they never do. */
  readonly to?: number;
  /** The ids of the hosts that go off. */
  readonly hosts: readonly number[];
  /** The ids of the links that go off. */
  readonly links: readonly number[];
  /** The disks that go off, each with the id of its host. */
  readonly disks: readonly {
    /** The id of the host that has the disk. */
    readonly host: number;
    /** The disk's name on that host. */
    readonly name: string;
  }[];
  /** In a fault of actors, says if this actor is one of them. */
  readonly restarts?: (name: string, pid: number) => boolean;
}

/** An immutable description of machines. Any number of engines can share one. */
export interface Platform {
  /** The implicit zone, `_world_`, whose children are the top zones. */
  readonly root: ZoneSpec;
  /** The number of hosts in all zones. Unlike `hosts()`, it creates no objects. */
  readonly hostCount: number;
  /** A split-duplex link counts as two, and the implicit loopback not at all. */
  readonly linkCount: number;
  /** The settings of the `<config>` tag, or those given to the builder. */
  readonly config: readonly ConfigEntry[];
  /** The probable mistakes that were found while the platform was loaded. */
  readonly warnings: readonly PlatformWarning[];
  /** The file that it was loaded from, if any. */
  readonly file?: string;
  /** The hosts that have a profile, or a disk with one, in order of declaration. */
  readonly profiledHosts: readonly HostSpec[];
  /** The links that have a profile, in order of declaration. */
  readonly profiledLinks: readonly LinkSpec[];
  /** The failures that `changePlatform` has added, in the order given. */
  readonly faults: readonly Fault[];

  /** Every host, by name in code-point order. */
  hosts(): HostSpec[];
  /** Every link: a zone's own by name, then those of each of its children. */
  links(): LinkSpec[];
  /** Lists the routers of all zones. */
  routers(): RouterSpec[];
  /** The different sets of properties that hosts have. A cluster gives one set, however many hosts it has. */
  hostProperties(): Properties[];
  /** Every zone but the root, parents first. */
  zones(): ZoneSpec[];

  /** Returns the host with this name, or throws an `UnknownNameError` that suggests a similar name. */
  host(name: string): HostSpec;
  /** Returns the link with this name, or throws an `UnknownNameError` that suggests a similar name. */
  link(name: string): LinkSpec;
  /** Returns the zone with this name, or throws an `UnknownNameError` that suggests a similar name. */
  zone(name: string): ZoneSpec;
  /** Returns the host with this name, or `undefined` if there is none. */
  findHost(name: string): HostSpec | undefined;
  /** Returns the link with this name, or `undefined` if there is none. */
  findLink(name: string): LinkSpec | undefined;
  /** Returns the zone with this name, or `undefined` if there is none. */
  findZone(name: string): ZoneSpec | undefined;
  /** Returns the host whose `id` is given, from 0 to `hostCount - 1`. */
  hostById(id: number): HostSpec;
  /** Returns the link whose `id` is given, from 0 to `linkCount - 1`, or {@link LOOPBACK_ID}. */
  linkById(id: number): LinkSpec;
  /**
   * As `linkById`, but without making an object or a name for a link of a cluster.
   *
   * @hidden
   */
  linkFigures?(id: number): Omit<LinkSpec, 'id' | 'name'>;

  /** The route between two hosts or routers. Throws a `NoRouteError` that names the zone where the search failed. */
  route(source: string, destination: string): Route;
  /**
   * Writes the route between two hosts into a reusable buffer, without allocating. Returns false if there is no route.
   *
   * @hidden
   */
  traceRoute(sourceId: number, destinationId: number, into: RouteBuffer): boolean;
}
