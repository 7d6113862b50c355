import { Disk, Exec, Host, Link, Transfer, Vm, type Activity, type Engine } from '@sim/s4u';
import type { Content } from '../content.js';
import type { Declarations } from '../declarations.js';
import { Records } from '../records.js';
import { VARIABLES } from '../vocabulary.js';
import type { MachineTracks, Resource } from './machine-tracks.js';
import { NO_GAUGE, type Gauge, type Tape } from './tape.js';
import type { Track } from './track.js';

/** The variables that tell the use of one resource. */
interface Meter {
  readonly track: Track;
  readonly total: Gauge;
  /** The category that used it last. */
  category: string | undefined;
  categoryGauge: Gauge;
  readonly prefix: 'p' | 'b';
  /** On wifi, weights are air time. Scaled by the bandwidth, use over bandwidth is the share of air time. */
  readonly scale: number;
  readonly isDisk: boolean;
}

/** What an activity adds to one variable. Those of an activity are chained, and the first holds its speed. */
type Share = number;
const GAUGE = 0;
const WEIGHT = 1;
const NEXT = 2;
const SPEED = 3;
const FIELDS = 4;

/** Turns the speeds of activities into the use of hosts, links and disks. */
export class UseRecorder {
  private readonly meters = new Map<Resource, Meter | null>();
  private readonly shares = new Map<Activity<unknown>, Share>();
  /** The last to get a speed stays out of the map until the next does: filling and emptying a map is slow. */
  private newest: Activity<unknown> | undefined = undefined;
  private newestShare: Share = 0;
  private readonly records = new Records(FIELDS);
  /** Nothing was under way when the trace began, so each previous speed is one that was recorded. */
  private readonly sawAll: boolean;

  constructor(
    engine: Engine,
    private readonly tape: Tape,
    private readonly machines: MachineTracks,
    private readonly declarations: Declarations,
    private readonly content: Content,
  ) {
    this.sawAll = engine.statistics.activitiesUnderWay === 0;
  }

  speedChanged(activity: Activity<unknown>, speed: number, previous: number): void {
    // A plain execution uses its host and nothing else, so there is nothing to remember.
    if (!this.sawAll || !(activity instanceof Exec) || activity.host instanceof Vm) return this.follow(activity, speed);
    const meter = this.meterOf(activity.host as Host) as Meter;
    const users = previous === 0 ? 1 : speed === 0 ? -1 : 0;
    const categoryGauge = this.categoryGauge(meter, activity.category);
    if (meter.total) this.tape.add(meter.total, speed - previous, users);
    if (categoryGauge) this.tape.add(categoryGauge, speed - previous, users);
  }

  /** Its executions may keep their speeds, but they now load another host. */
  vmMoved(vm: Vm): void {
    this.setNewest(undefined, 0);
    for (const [activity, first] of [...this.shares]) {
      if (!(activity instanceof Exec) || activity.host !== vm) continue;
      const speed = this.records.cells[first + SPEED];
      this.follow(activity, 0);
      this.follow(activity, speed);
    }
  }

  private follow(activity: Activity<unknown>, speed: number): void {
    const isNewest = activity === this.newest;
    let first = isNewest ? this.newestShare : this.shares.size > 0 ? this.shares.get(activity) : undefined;
    if (!first) {
      first = speed === 0 ? undefined : this.sharesOf(activity);
      if (!first) return;
      this.setNewest(activity, first);
    } else if (speed === 0 && isNewest) this.newest = undefined;
    else if (speed === 0) this.shares.delete(activity);
    const { cells } = this.records;
    const previous = cells[first + SPEED];
    const users = previous === 0 ? 1 : speed === 0 ? -1 : 0;
    cells[first + SPEED] = speed;
    for (let share = first; share !== 0; share = cells[share + NEXT] | 0) {
      this.tape.add(cells[share + GAUGE] | 0, cells[share + WEIGHT] * (speed - previous), users);
      if (speed === 0) this.records.free(share);
    }
  }

  private setNewest(activity: Activity<unknown> | undefined, first: Share): void {
    if (this.newest) this.shares.set(this.newest, this.newestShare);
    this.newest = activity;
    this.newestShare = first;
  }

  private sharesOf(activity: Activity<unknown>): Share {
    const { category, uses } = activity;
    if (activity instanceof Exec && activity.host instanceof Vm) uses.push({ resource: activity.host.host, weight: 1 });
    let source = activity instanceof Transfer ? activity.fromDisk : undefined;
    let first: Share = 0;
    for (const { resource, weight } of uses) {
      const meter = this.meterOf(resource);
      if (!meter) continue;
      // A disk moves each byte once: its weight in a stream only makes up for the network's factor.
      const scaled = meter.isDisk ? 1 : weight * meter.scale;
      first = this.chain(this.categoryGauge(meter, category), scaled, this.chain(meter.total, scaled, first));
      if (!meter.isDisk || !meter.total) continue;
      const isRead = activity.kind === 'read' || resource === source;
      if (isRead) source = undefined;
      first = this.chain(meter.track.gauge(isRead ? VARIABLES.readUsed : VARIABLES.writeUsed), 1, first);
    }
    return first;
  }

  private meterOf(resource: Resource): Meter | null {
    let meter = this.meters.get(resource);
    if (meter === undefined) this.meters.set(resource, (meter = this.newMeter(resource)));
    return meter;
  }

  private newMeter(resource: Resource): Meter | null {
    const track = this.machines.find(resource);
    if (!track) return null;
    // It may have been changed before the trace began.
    this.machines.refresh(resource);
    const isHost = resource instanceof Host;
    return {
      track,
      total: this.content.use ? track.gauge(isHost ? VARIABLES.speedUsed : VARIABLES.bandwidthUsed) : NO_GAUGE,
      category: undefined,
      categoryGauge: NO_GAUGE,
      prefix: isHost ? 'p' : 'b',
      scale: resource instanceof Link && resource.policy === 'WIFI' ? resource.bandwidth : 1,
      isDisk: resource instanceof Disk,
    };
  }

  private categoryGauge(meter: Meter, category: string | undefined): Gauge {
    if (category === undefined || !this.content.categories) return NO_GAUGE;
    if (meter.category !== category) {
      meter.category = category;
      meter.categoryGauge = meter.track.gauge(this.declarations.category(category)[meter.prefix]);
    }
    return meter.categoryGauge;
  }

  private chain(gauge: Gauge, weight: number, next: Share): Share {
    if (gauge === NO_GAUGE) return next;
    const share = this.records.add();
    const { cells } = this.records;
    cells[share + GAUGE] = gauge;
    cells[share + WEIGHT] = weight;
    cells[share + NEXT] = next;
    cells[share + SPEED] = 0;
    return share;
  }
}
