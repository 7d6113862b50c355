import type { CapacityFunction } from '@sim/kernel';
import { LOOPBACK_ID, type LinkSpec, type Properties } from '@sim/platform';
import { checkAmount, refuse } from '../core/checks.js';
import type { Runtime } from '../core/runtime.js';
import { UsageError } from '../errors.js';
import type { Host } from './host.js';

/** A link of the platform, or one half of a split-duplex link, as it is during a run. */
export class Link {
  /** @internal The level of each station. Only a wifi link has this. */
  readonly levels: Map<Host, number> | undefined;
  /** @internal */
  readonly resource: number;
  /** @internal */
  readonly isFatpipe: boolean;
  private running: boolean;
  private bytesPerSecond: number;
  private seconds: number;

  /** @internal */
  constructor(
    private readonly runtime: Runtime,
    private readonly id: number,
  ) {
    const { machines, models, settings } = runtime;
    const { policy, bandwidth, latency, startsOn } = this.spec;
    const isLoopback = id === LOOPBACK_ID;
    this.levels = policy === 'WIFI' ? new Map() : undefined;
    this.isFatpipe = policy === 'FATPIPE';
    this.running = startsOn;
    this.bytesPerSecond = isLoopback ? settings.values['network/loopback-bw'] : bandwidth;
    this.seconds = isLoopback ? settings.values['network/loopback-lat'] : latency;
    // What the stations of a wifi link share is air time.
    const capacity = this.levels ? 1 : this.bytesPerSecond;
    this.resource = machines.addResource(this, capacity, this.isFatpipe ? 'fatpipe' : models.network.sharing);
  }

  /** The link as the platform declares it. */
  get spec(): LinkSpec {
    return this.runtime.platform.linkById(this.id);
  }

  get name(): string {
    return this.spec.name;
  }

  get policy(): LinkSpec['policy'] {
    return this.spec.policy;
  }

  get properties(): Properties {
    return this.spec.properties;
  }

  get isOn(): boolean {
    return this.running;
  }

  /** Bytes per second. */
  get bandwidth(): number {
    return this.bytesPerSecond;
  }

  /** Seconds. */
  get latency(): number {
    return this.seconds;
  }

  /** Bytes per second in use, with cross-traffic and without the bandwidth factor. For wifi, the fraction of air time. */
  get load(): number {
    this.runtime.scheduler.peek('load');
    return this.runtime.kernel.load(this.resource);
  }

  /** The hosts that have a level on this wifi link. */
  get stations(): Host[] {
    return [...(this.levels?.keys() ?? [])];
  }

  /** Fails every flow that uses it, on the way back too if there is cross-traffic. */
  turnOff(): void {
    this.runtime.act('change', this, () => this.setOn(false));
  }

  turnOn(): void {
    this.runtime.act('change', this, () => this.setOn(true));
  }

  /** A flow under way never goes faster than its route allowed when it began. */
  setBandwidth(bytesPerSecond: number): void {
    if (this.levels) throw new UsageError(`The rates of wifi ${this} are fixed: use setWifiLevel(host, level).`);
    checkAmount('The bandwidth', bytesPerSecond);
    this.runtime.act('change', this, () => this.setFigures(bytesPerSecond, this.seconds));
  }

  /** A latency phase that has begun keeps its end. */
  setLatency(seconds: number): void {
    checkAmount('The latency', seconds);
    this.runtime.act('change', this, () => this.setFigures(this.bytesPerSecond, seconds));
  }

  /** Gives a station of this wifi link one of its rates, by number from 0, for the flows that start afterwards. */
  setWifiLevel(host: Host, level: number): void {
    const { levels, spec } = this;
    if (!levels || !spec.rates) throw new UsageError(`${this} is not a wifi link, so it has no levels.`);
    this.runtime.machines.checkHost('The station', host);
    if (spec.rates[level] === undefined) refuse(`The level on ${this}`, level, `from 0 to ${spec.rates.length - 1}`);
    this.runtime.act('change', this, () => {
      levels.set(host.physical, level);
      this.runtime.hooks.linkChanged?.(this);
    });
  }

  /** At most this many flows progress at once; the others wait their turn. `undefined` lifts the limit. */
  setConcurrencyLimit(limit: number | undefined): void {
    this.runtime.machines.setConcurrencyLimit(this.resource, limit);
  }

  /** Makes its capacity depend on the number of flows. `undefined` makes it linear again. */
  setCapacityFunction(capacityFunction: CapacityFunction | undefined): void {
    this.runtime.machines.setCapacityFunction(this.resource, capacityFunction);
  }

  toString(): string {
    return `link "${this.name}"`;
  }

  /** @internal */
  playProfiles(): void {
    const { kernel } = this.runtime;
    const { bandwidthProfile, latencyProfile, stateProfile } = this.spec;
    if (bandwidthProfile) {
      kernel.play(bandwidthProfile, {
        apply: (bandwidth) => this.setFigures(bandwidth, this.seconds),
        isAwaited: () => kernel.isStarved(this.resource),
      });
    }
    if (latencyProfile)
      kernel.play(latencyProfile, { apply: (latency) => this.setFigures(this.bytesPerSecond, latency) });
    if (stateProfile) kernel.play(stateProfile, { apply: (state) => this.setOn(state > 0) });
  }

  private setOn(isOn: boolean): void {
    if (this.running === isOn) return;
    this.running = isOn;
    if (!isOn) for (const consumer of this.runtime.kernel.ownersOn(this.resource)) consumer.lose(this);
    this.runtime.hooks.linkChanged?.(this);
  }

  private setFigures(bandwidth: number, latency: number): void {
    const { kernel, hooks } = this.runtime;
    this.bytesPerSecond = bandwidth;
    this.seconds = latency;
    if (!this.levels) kernel.setCapacity(this.resource, bandwidth);
    for (const consumer of kernel.ownersOn(this.resource)) consumer.retune(this);
    hooks.linkChanged?.(this);
  }
}
