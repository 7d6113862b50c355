import { checkAmount, checkCount, checkLimit, checkPositive } from '../core/checks.js';
import type { Runtime } from '../run/runtime.js';
import type { Host } from '../machines/host.js';
import { Activity, type ActivityOptions } from './activity.js';
import { Phase } from './phase.js';

/** The options of an execution. */
export interface ExecOptions extends ActivityOptions {
  /** The host that computes. For an actor's `execute`, the default is the actor's own host. */
  readonly host?: Host;
  /** Its share of a busy host is in proportion to this. 1 by default. */
  readonly priority?: number;
  /** The most flops per second that it may get. */
  readonly bound?: number;
  /** Each thread does all the flops. With several, priority and bound are ignored. */
  readonly threads?: number;
}

/** A computation on one host. */
export class Exec extends Activity {
  /** The number of threads, each of which computes `flops`. The default is 1. */
  readonly threads: number;
  /** @internal */
  share: number;
  /** @internal */
  limit: number;
  private place: Host | undefined;

  /** @internal */
  constructor(
    runtime: Runtime,
    /** The number of flops that each thread computes. */
    readonly flops: number,
    host: Host | undefined,
    options: ExecOptions | undefined,
  ) {
    super(runtime, options);
    checkAmount('The number of flops', flops);
    this.threads = options?.threads === undefined ? 1 : checkCount('The number of threads', options.threads, 1);
    this.share = options?.priority === undefined ? 1 : checkPositive('The priority', options.priority);
    this.limit = checkLimit('The bound', options?.bound);
    this.place = host === undefined ? host : runtime.machines.checkHost('The host', host);
  }

  /** Always `'exec'`, which tells an execution from the other activities. */
  get kind(): 'exec' {
    return 'exec';
  }

  get amount(): number {
    return this.flops * this.threads;
  }

  /** The host that computes, or `undefined` until one is assigned. */
  get host(): Host | undefined {
    return this.place;
  }

  /** The execution's share of a busy host is in proportion to this number. The default is 1. */
  get priority(): number {
    return this.share;
  }

  override get isAssigned(): boolean {
    return this.place !== undefined;
  }

  /** Assigns a host, or moves the remaining work there. A failed execution starts again with its whole amount. */
  setHost(host: Host): this {
    this.runtime.machines.checkHost('The host', host);
    if (this.phase === Phase.Started) this.runtime.act('change', this, () => this.followOwner(host));
    else if (this.isOver && !this.canRetry) this.warnOfNoEffect('setHost');
    else this.assign(() => (this.phase === Phase.Started ? this.followOwner(host) : (this.place = host)));
    return this;
  }

  /** Sets the flops of each thread, before it starts or before another try. */
  setFlops(flops: number): this {
    return this.setAmount({ flops: checkAmount('The number of flops', flops) });
  }

  /** Changes the priority, even while the execution runs. The priority must be above 0. */
  setPriority(priority: number): this {
    checkPositive('The priority', priority);
    this.runtime.act('change', this, () => {
      this.share = priority;
      this.retune();
    });
    return this;
  }

  /** Sets the most flops per second that it may get, or lifts the limit. */
  setBound(bound: number | undefined): this {
    const limit = checkLimit('The bound', bound);
    this.runtime.act('change', this, () => {
      this.limit = limit;
      this.retune();
    });
    return this;
  }

  toString(): string {
    return `execution${this.name ? ` "${this.name}"` : ''} of ${this.flops} flops on ${this.place?.name ?? 'no host'}`;
  }

  /** @internal */
  launch(): void {
    const host = this.place as Host;
    this.startedAt ??= this.runtime.date;
    if (!host.isOn) return this.lose(host);
    this.run(this.runtime.models.cpu.createWork(this, host, this.left), 0);
    host.execChanged(this);
  }

  /** @internal */
  override retune(): void {
    if (this.work !== 0) this.runtime.models.cpu.retune(this, this.place as Host);
  }

  /** @internal */
  override updateFreeze(): void {
    super.updateFreeze();
    this.place?.execChanged(this);
  }

  /** @internal */
  override followOwner(host: Host): void {
    const from = this.place;
    if (this.isOver || host === from) return;
    const isRunning = this.work !== 0;
    this.dropWork();
    this.place = host;
    from?.execChanged(this);
    if (isRunning) this.launchOrFail();
    else if (!this.extras?.unfinishedPredecessors) this.tryToStart();
  }

  /** @internal */
  protected override release(): void {
    this.place?.execChanged(this);
  }
}
