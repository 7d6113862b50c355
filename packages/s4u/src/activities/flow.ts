import { checkAmount, checkLimit } from '../core/checks.js';
import { Dependent, leaveHosts } from '../core/dependent.js';
import type { Runtime } from '../run/runtime.js';
import { NetworkFailureError } from '../errors.js';
import type { Disk } from '../machines/disk.js';
import type { Host } from '../machines/host.js';
import type { Link } from '../machines/link.js';
import { Activity, type ActivityOptions } from './activity.js';

/** The options of a message or a transfer. */
export interface FlowOptions extends ActivityOptions {
  /** The most bytes per second that it may reach. */
  readonly rate?: number;
}

export function keepRate(activity: Activity<unknown>, { rate }: FlowOptions): void {
  if (rate !== undefined) activity.ensureExtras().rateLimit = checkLimit('The rate', rate);
}

/** Bytes that cross the network: a message, or a transfer. */
export abstract class Flow extends Activity {
  /** @internal */
  from: Host | undefined = undefined;
  /** @internal */
  to: Host | undefined = undefined;
  /** Its place on the physical destination, then on the source, if it does not end with the actors there. */
  private dependent: Dependent | 'deferred' | undefined = undefined;

  /** @internal */
  constructor(
    runtime: Runtime,
    /** The simulated size, which determines how long the flow takes. */
    readonly bytes: number,
    options: FlowOptions | undefined,
  ) {
    super(runtime, options);
    checkAmount('The number of bytes', bytes);
    if (options != null) keepRate(this, options);
  }

  get amount(): number {
    return this.bytes;
  }

  /** The host that the bytes leave. For a message, it is `undefined` until the message leaves. */
  get source(): Host | undefined {
    return this.from;
  }

  /** The host that the bytes go to, or `undefined` while that is not known. */
  get destination(): Host | undefined {
    return this.to;
  }

  /** Sets its size, before it starts. */
  setBytes(bytes: number): this {
    return this.setAmount({ bytes: checkAmount('The number of bytes', bytes) });
  }

  /** @internal */
  get rateLimit(): number {
    return this.extras === undefined ? Infinity : this.extras.rateLimit;
  }

  /** @internal Where the network model found the path of the last flow like this one, or 0. Only a message remembers it. */
  get pathGuess(): number {
    return 0;
  }

  /** @internal */
  set pathGuess(_path: number) {}

  /** @internal The disks that it streams out of and into. */
  get disks(): { readonly from?: Disk; readonly to?: Disk } | undefined {
    return undefined;
  }

  /** @internal The physical hosts between which it left: a virtual machine may have moved since. */
  get ends(): readonly Host[] {
    const dependent = this.dependent === 'deferred' ? undefined : this.dependent;
    return [dependent?.earlier?.host ?? (this.from as Host), dependent?.host ?? (this.to as Host)];
  }

  /** @internal Makes sure that it fails if one of its hosts goes off, although no actor there would cancel it. */
  dependOnHosts(): void {
    const { from, to } = this;
    if (this.dependent !== undefined || from === undefined || to === undefined || this.isOver) return;
    const mayDefer =
      !this.runtime.machines.hasHadFailure && this.work !== 0 && from.physical === from && to.physical === to;
    this.dependent = mayDefer
      ? 'deferred'
      : new Dependent(this, to.physical, new Dependent(this, from.physical, undefined));
  }

  /** @internal */
  expectFailures(): void {
    if (this.dependent !== 'deferred') return;
    this.dependent = undefined;
    this.dependOnHosts();
  }

  /** @internal */
  override lose(resource: Host | Link | Disk): void {
    this.fail(() => new NetworkFailureError(`The ${this} failed: ${resource} is off.`));
  }

  /** @internal */
  override retune(resource: Host | Link): void {
    this.runtime.models.network.retune(this, resource as Link);
  }

  /** @internal Sends the bytes on their way. Throws if there is no route. */
  protected depart(from: Host, to: Host): void {
    this.from = from;
    this.to = to;
    this.startedAt = this.runtime.date;
    if (!from.isOn) return this.lose(from);
    if (!to.isOn) return this.lose(to);
    if (from.physical !== from || to.physical !== to) this.dependOnHosts();
    this.runtime.models.network.launch(this, from.physical, to.physical);
  }

  /** @internal */
  protected override release(): void {
    const { dependent } = this;
    if (dependent !== undefined && dependent !== 'deferred') leaveHosts(dependent);
  }
}
