import { Disk, Exec, Host, Link, Transfer, Vm, type Activity, type Engine } from '@sim/s4u';
import type { Content } from '../content.js';
import type { Declarations } from '../declarations.js';
import { VARIABLES } from '../vocabulary.js';
import type { MachineTracks, Resource } from './machine-tracks.js';
import type { Gauge, Track } from './track.js';

/** The variables that tell the use of one resource. */
interface Meter {
  readonly track: Track;
  readonly total: Gauge | undefined;
  /** The category that used it last. */
  category: string | undefined;
  categoryGauge: Gauge | undefined;
  readonly prefix: 'p' | 'b';
  /** On wifi, weights are air time. Scaled by the bandwidth, use over bandwidth is the share of air time. */
  readonly scale: number;
  readonly isDisk: boolean;
}

/** What an activity adds to one variable. Those of an activity are chained, and the first holds its speed. */
interface Share {
  readonly gauge: Gauge;
  readonly weight: number;
  readonly next: Share | undefined;
  speed: number;
}

/** Turns the speeds of activities into the use of hosts, links and disks. */
export class UseRecorder {
  private readonly meters = new Map<Resource, Meter | null>();
  private readonly shares = new Map<Activity<unknown>, Share>();
  /** Nothing was under way when the trace began, so each previous speed is one that was recorded. */
  private readonly sawAll: boolean;

  constructor(
    engine: Engine,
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
    meter.total?.add(speed - previous, users);
    this.categoryGauge(meter, activity.category)?.add(speed - previous, users);
  }

  /** Its executions may keep their speeds, but they now load another host. */
  vmMoved(vm: Vm): void {
    for (const [activity, { speed }] of [...this.shares]) {
      if (!(activity instanceof Exec) || activity.host !== vm) continue;
      this.follow(activity, 0);
      this.follow(activity, speed);
    }
  }

  private follow(activity: Activity<unknown>, speed: number): void {
    let first = this.shares.get(activity);
    if (!first) {
      first = speed === 0 ? undefined : this.sharesOf(activity);
      if (!first) return;
      this.shares.set(activity, first);
    } else if (speed === 0) this.shares.delete(activity);
    const previous = first.speed;
    const users = previous === 0 ? 1 : speed === 0 ? -1 : 0;
    first.speed = speed;
    for (let share: Share | undefined = first; share; share = share.next) {
      share.gauge.add(share.weight * (speed - previous), users);
    }
  }

  private sharesOf(activity: Activity<unknown>): Share | undefined {
    const { category, uses } = activity;
    if (activity instanceof Exec && activity.host instanceof Vm) uses.push({ resource: activity.host.host, weight: 1 });
    let source = activity instanceof Transfer ? activity.fromDisk : undefined;
    let first: Share | undefined;
    for (const { resource, weight } of uses) {
      const meter = this.meterOf(resource);
      if (!meter) continue;
      // A disk moves each byte once: its weight in a stream only makes up for the network's factor.
      const scaled = meter.isDisk ? 1 : weight * meter.scale;
      first = chain(this.categoryGauge(meter, category), scaled, chain(meter.total, scaled, first));
      if (!meter.isDisk || !meter.total) continue;
      const isRead = activity.kind === 'read' || resource === source;
      if (isRead) source = undefined;
      first = chain(meter.track.gauge(isRead ? VARIABLES.readUsed : VARIABLES.writeUsed), 1, first);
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
      total: this.content.use ? track.gauge(isHost ? VARIABLES.speedUsed : VARIABLES.bandwidthUsed) : undefined,
      category: undefined,
      categoryGauge: undefined,
      prefix: isHost ? 'p' : 'b',
      scale: resource instanceof Link && resource.policy === 'WIFI' ? resource.bandwidth : 1,
      isDisk: resource instanceof Disk,
    };
  }

  private categoryGauge(meter: Meter, category: string | undefined): Gauge | undefined {
    if (category === undefined || !this.content.categories) return undefined;
    if (meter.category !== category) {
      meter.category = category;
      meter.categoryGauge = meter.track.gauge(this.declarations.category(category)[meter.prefix]);
    }
    return meter.categoryGauge;
  }
}

function chain(gauge: Gauge | undefined, weight: number, next: Share | undefined): Share | undefined {
  return gauge ? { gauge, weight, next, speed: 0 } : next;
}
