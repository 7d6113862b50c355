import type { CapacityFunction } from '@sim/kernel';
import type { LinkSpec, Properties } from '@sim/platform';
import { checkAmount, refuse } from '../core/checks.js';
import type { Runtime } from '../run/runtime.js';
import { UsageError } from '../errors.js';
import { withProperty } from '../core/properties.js';
import type { Host } from './host.js';
import { LinkCell, LinkFlag, type LinkTable } from './link-table.js';

/** A link of the platform, or one half of a split-duplex link, as it is during a run. */
export class Link {
  /** @internal The level of each station. Only a wifi link has this. */
  readonly levels: Map<Host, number> | undefined;
  /** @internal */
  readonly isFatpipe: boolean;
  /** The link as the platform declares it. */
  readonly spec: LinkSpec;
  private readonly table: LinkTable;
  private changedProperties: Properties | undefined = undefined;

  /** @internal */
  constructor(
    private readonly runtime: Runtime,
    private readonly id: number,
  ) {
    this.spec = runtime.platform.linkById(id);
    this.table = runtime.machines.linkTable;
    this.levels = this.spec.policy === 'WIFI' ? new Map() : undefined;
    this.isFatpipe = this.spec.policy === 'FATPIPE';
  }

  /** The link's `id` in the platform. A half of a split-duplex link adds `_UP` or `_DOWN`. */
  get name(): string {
    return this.spec.name;
  }

  /** How flows share the link, which comes from its `sharing_policy` in the platform. */
  get policy(): LinkSpec['policy'] {
    return this.spec.policy;
  }

  /** The properties that the platform declares, with the changes that `setProperty` has made. */
  get properties(): Properties {
    return this.changedProperties ?? this.spec.properties;
  }

  /** False while the link is turned off. Flows that need it then fail. */
  get isOn(): boolean {
    return (this.table.get(this.id, LinkCell.Flags) & LinkFlag.Off) === 0;
  }

  /** The current bandwidth, in bytes per second. */
  get bandwidth(): number {
    return this.table.get(this.id, LinkCell.Bandwidth);
  }

  /** The current latency, in seconds, without the model's latency factor. */
  get latency(): number {
    return this.table.get(this.id, LinkCell.Latency);
  }

  /** Bytes per second in use, with cross-traffic and without the bandwidth factor. For wifi, the fraction of air time. */
  get load(): number {
    this.runtime.scheduler.peek('load');
    return this.runtime.models.delegated?.loadOf(this) ?? this.runtime.kernel.load(this.resource);
  }

  /** The hosts that have a level on this wifi link. */
  get stations(): Host[] {
    return [...(this.levels?.keys() ?? [])];
  }

  /** Fails every flow that uses it, on the way back too if there is cross-traffic. */
  turnOff(): void {
    this.runtime.act('change', this, () => this.setOn(false));
  }

  /** Makes the link usable again. Flows that failed do not restart. */
  turnOn(): void {
    this.runtime.act('change', this, () => this.setOn(true));
  }

  /** Changes the bandwidth at once. A running flow never goes faster than its route allowed when it began. */
  setBandwidth(bytesPerSecond: number): void {
    if (this.levels) throw new UsageError(`The rates of wifi ${this} are fixed: use setWifiLevel(host, level).`);
    checkAmount('The bandwidth', bytesPerSecond);
    this.runtime.act('change', this, () => this.setFigures(bytesPerSecond, this.latency));
  }

  /** Changes the latency at once. A flow that is already in its latency phase keeps the end date of that phase. */
  setLatency(seconds: number): void {
    checkAmount('The latency', seconds);
    this.runtime.act('change', this, () => this.setFigures(this.bandwidth, seconds));
  }

  /** Gives a station of this wifi link one of its rates, by number from 0, for the flows that start afterwards. */
  setWifiLevel(host: Host, level: number): void {
    const { levels, spec } = this;
    if (!levels || !spec.rates) throw new UsageError(`${this} is not a wifi link, so it has no levels.`);
    this.runtime.machines.checkHost('The station', host);
    if (spec.rates[level] === undefined) refuse(`The level on ${this}`, level, `from 0 to ${spec.rates.length - 1}`);
    this.runtime.act('change', this, () => {
      levels.set(host.physical, level);
      this.table.version++;
      this.announceChange();
    });
  }

  /** At most this many flows progress at once; the others wait their turn. `undefined` lifts the limit. */
  setConcurrencyLimit(limit: number | undefined): void {
    if (limit !== undefined) this.runtime.models.delegated?.refuse(`a concurrency limit on ${this}`);
    this.runtime.machines.setConcurrencyLimit(this.resource, limit);
  }

  /** Makes its capacity depend on the number of flows. `undefined` makes it linear again. */
  setCapacityFunction(capacityFunction: CapacityFunction | undefined): void {
    if (capacityFunction) this.runtime.models.delegated?.refuse(`a capacity function on ${this}`);
    this.runtime.machines.setCapacityFunction(this.resource, capacityFunction);
  }

  /** Sets a property for this engine alone, and tells the listeners of `linkChanged`. `undefined` removes the property. */
  setProperty(key: string, value: string | undefined): void {
    const properties = withProperty(this.properties, key, value);
    this.runtime.act('change', this, () => {
      this.changedProperties = properties;
      this.runtime.hooks.linkChanged?.(this);
    });
  }

  /** Names the link as error messages do: `link "wire"`. */
  toString(): string {
    return `link "${this.name}"`;
  }

  /** @internal Lets activities tell resources apart without importing their classes. */
  get resourceKind(): 'link' {
    return 'link';
  }

  /** @internal */
  get resource(): number {
    return this.table.resourceOf(this.id);
  }

  /** @internal */
  playProfiles(): void {
    const { kernel } = this.runtime;
    const { bandwidthProfile, latencyProfile, stateProfile } = this.spec;
    if (bandwidthProfile) {
      kernel.play(bandwidthProfile, {
        apply: (bandwidth) => this.setFigures(bandwidth, this.latency),
        isAwaited: () => kernel.isStarved(this.resource) || Boolean(this.runtime.models.delegated?.isStarved(this)),
      });
    }
    if (latencyProfile) kernel.play(latencyProfile, { apply: (latency) => this.setFigures(this.bandwidth, latency) });
    if (stateProfile) kernel.play(stateProfile, { apply: (state) => this.setOn(state > 0) });
  }

  /** @internal */
  setOn(isOn: boolean): void {
    if (this.isOn === isOn) return;
    this.table.set(this.id, LinkCell.Flags, this.table.get(this.id, LinkCell.Flags) ^ LinkFlag.Off);
    if (!isOn) for (const consumer of this.runtime.kernel.ownersOn(this.resource)) consumer.lose(this);
    this.announceChange();
  }

  private setFigures(bandwidth: number, latency: number): void {
    const { kernel } = this.runtime;
    this.table.set(this.id, LinkCell.Bandwidth, bandwidth);
    this.table.set(this.id, LinkCell.Latency, latency);
    if (!this.levels) kernel.setCapacity(this.resource, bandwidth);
    for (const consumer of kernel.ownersOn(this.resource)) consumer.retune(this);
    this.announceChange();
  }

  private announceChange(): void {
    this.runtime.models.delegated?.linkChanged(this);
    this.runtime.hooks.linkChanged?.(this);
  }
}
