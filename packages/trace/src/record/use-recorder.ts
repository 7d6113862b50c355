import { Disk, Exec, Host, Link, Transfer, Vm, type Activity } from '@sim/s4u';
import type { Content } from '../content.js';
import type { Declarations } from '../declarations.js';
import { VARIABLES } from '../vocabulary.js';
import type { MachineTracks, Resource } from './machine-tracks.js';
import type { Gauge, Track } from './track.js';

/** The variables that tell the use of one resource. */
interface Meter {
  readonly track: Track;
  readonly total: Gauge | undefined;
  readonly categories: Map<string, Gauge>;
  readonly prefix: 'p' | 'b';
  /** On wifi, weights are air time. Scaled by the bandwidth, use over bandwidth is the share of air time. */
  readonly scale: number;
  readonly isDisk: boolean;
}

/** What an activity adds to which variables. */
interface Share {
  speed: number;
  readonly gauges: Gauge[];
  readonly weights: number[];
}

/** Turns the speeds of activities into the use of hosts, links and disks. */
export class UseRecorder {
  private readonly meters = new WeakMap<Resource, Meter | null>();
  private readonly shares = new Map<Activity<unknown>, Share>();

  constructor(
    private readonly machines: MachineTracks,
    private readonly declarations: Declarations,
    private readonly content: Content,
  ) {}

  speedChanged(activity: Activity<unknown>, speed: number): void {
    let share = this.shares.get(activity);
    if (!share) {
      if (speed === 0) return;
      this.shares.set(activity, (share = this.shareOf(activity)));
    } else if (speed === 0) this.shares.delete(activity);
    const { gauges, weights, speed: previous } = share;
    const users = previous === 0 ? 1 : speed === 0 ? -1 : 0;
    share.speed = speed;
    for (let i = 0; i < gauges.length; i++) gauges[i].add(weights[i] * (speed - previous), users);
  }

  /** Its executions may keep their speeds, but they now load another host. */
  vmMoved(vm: Vm): void {
    for (const [activity, { speed }] of [...this.shares]) {
      if (!(activity instanceof Exec) || activity.host !== vm) continue;
      this.speedChanged(activity, 0);
      this.speedChanged(activity, speed);
    }
  }

  private shareOf(activity: Activity<unknown>): Share {
    const share: Share = { speed: 0, gauges: [], weights: [] };
    const category = this.content.categories ? activity.category : undefined;
    if (activity instanceof Exec) {
      const host = activity.host as Host;
      this.draw(share, host, 1, category);
      if (host instanceof Vm) this.draw(share, host.host, 1, category);
      return share;
    }
    let source = activity instanceof Transfer ? activity.fromDisk : undefined;
    for (const { resource, weight } of activity.uses) {
      const meter = this.draw(share, resource, weight, category);
      if (!meter?.isDisk || !meter.total) continue;
      const isRead = activity.kind === 'read' || resource === source;
      if (isRead) source = undefined;
      share.gauges.push(meter.track.gauge(isRead ? VARIABLES.readUsed : VARIABLES.writeUsed));
      share.weights.push(1);
    }
    return share;
  }

  private draw(share: Share, resource: Resource, weight: number, category: string | undefined): Meter | null {
    let meter = this.meters.get(resource);
    if (meter === undefined) this.meters.set(resource, (meter = this.newMeter(resource)));
    if (!meter) return null;
    // A disk moves each byte once: its weight in a stream only makes up for the network's factor.
    const scaled = meter.isDisk ? 1 : weight * meter.scale;
    if (meter.total) {
      share.gauges.push(meter.total);
      share.weights.push(scaled);
    }
    if (category !== undefined) {
      share.gauges.push(meter.categories.get(category) ?? this.addCategory(meter, category));
      share.weights.push(scaled);
    }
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
      categories: new Map(),
      prefix: isHost ? 'p' : 'b',
      scale: resource instanceof Link && resource.policy === 'WIFI' ? resource.bandwidth : 1,
      isDisk: resource instanceof Disk,
    };
  }

  private addCategory(meter: Meter, category: string): Gauge {
    const gauge = meter.track.gauge(this.declarations.category(category)[meter.prefix]);
    meter.categories.set(category, gauge);
    return gauge;
  }
}
