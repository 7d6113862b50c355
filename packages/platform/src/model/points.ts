import type { Profile } from '@sim/kernel';
import type { Coordinates, DiskSpec, HostSpec, Place, Properties, RemoteDiskSpec, RouterSpec } from '../platform.js';
import type { Run } from './runs.js';
import type { Zone } from './zone.js';

/** A host's id, or `~index` for a router. */
export type Point = number;

/** Stands where there is no point. It is a small integer, so that routing never boxes it. */
export const NO_POINT: Point = -(2 ** 30);

export type Mutable<T> = { -readonly [K in keyof T]: T[K] };

/** What the hosts of one declaration have in common. */
export type HostFigures = Omit<HostSpec, 'id' | 'name'>;

/** Consecutive points, which are consecutive members of one zone from `member` on. */
export interface PointRun extends Run {
  readonly zone: Zone;
  readonly member: number;
}

/** A router, and where it stands. */
export interface Router extends PointRun {
  readonly spec: RouterSpec;
  readonly place?: Place;
}

/** A host of a cluster. It has two fields, since a program may keep a million of them. */
class GeneratedHost implements HostSpec {
  constructor(
    readonly id: number,
    private readonly run: HostRun,
  ) {}

  get name(): string {
    return this.run.nameOf(this.id - this.run.first);
  }
  get zone(): HostSpec['zone'] {
    return this.run.figures.zone;
  }
  get speeds(): readonly number[] {
    return this.run.figures.speeds;
  }
  get pstate(): number {
    return this.run.figures.pstate;
  }
  get cores(): number {
    return this.run.figures.cores;
  }
  get availability(): number {
    return this.run.figures.availability;
  }
  get startsOn(): boolean {
    return this.run.figures.startsOn;
  }
  get speedProfile(): Profile | undefined {
    return this.run.figures.speedProfile;
  }
  get stateProfile(): Profile | undefined {
    return this.run.figures.stateProfile;
  }
  get disks(): readonly DiskSpec[] {
    return this.run.figures.disks;
  }
  get remoteDisks(): readonly RemoteDiskSpec[] {
    return this.run.figures.remoteDisks;
  }
  get coordinates(): Coordinates | undefined {
    return this.run.figures.coordinates;
  }
  get properties(): Properties {
    return this.run.figures.properties;
  }
  get place(): Place | undefined {
    return this.run.figures.place;
  }
}

/** The hosts of one declaration: a single one, or those of a cluster or a cabinet. */
export class HostRun implements PointRun {
  /** The hosts that have an object of their own, by id. */
  own?: Map<number, Mutable<HostSpec>>;

  constructor(
    readonly first: number,
    readonly count: number,
    readonly zone: Zone,
    readonly member: number,
    readonly figures: HostFigures,
    readonly nameOf: (rank: number) => string,
  ) {}

  spec(id: number): HostSpec {
    return this.own?.get(id) ?? new GeneratedHost(id, this);
  }

  /** Gives a host an object of its own, which may then differ from the others. */
  edit(id: number): Mutable<HostSpec> {
    this.own ??= new Map();
    const host = this.own.get(id) ?? { id, name: this.nameOf(id - this.first), ...this.figures };
    this.own.set(id, host);
    return host;
  }

  specs(): HostSpec[] {
    return Array.from({ length: this.count }, (_, rank) => this.spec(this.first + rank));
  }
}
