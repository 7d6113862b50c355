import type { CapacityFunction } from '@sim/kernel';
import {
  checkOptions,
  didYouMean,
  UnknownNameError,
  type HostSpec,
  type Properties,
  type ZoneSpec,
} from '@sim/platform';
import { Exec, type ExecOptions } from '../activities/exec.js';
import { Transfer, type TransferOptions } from '../activities/transfer.js';
import { perform } from '../activities/waits.js';
import type { Actor, ActorCode, SpawnOptions } from '../actors/actor.js';
import { spawn, type Restart } from '../actors/spawn.js';
import { checkAmount, refuse } from '../core/checks.js';
import type { Dependent } from '../core/dependent.js';
import { IntrusiveQueue, membersFrom } from '../core/intrusive-queue.js';
import type { Op, TimeoutOptions } from '../core/op.js';
import { withProperty } from '../core/properties.js';
import type { Runtime } from '../run/runtime.js';
import { Disk } from './disk.js';
import {
  TIMED_TRANSFER_KEYS,
  TIMED_HOST_EXEC_KEYS,
  TRANSFER_KEYS,
  SPAWN_KEYS,
  checkWaitOptions,
  HOST_EXEC_KEYS,
} from '../core/option-keys.js';

/** What few hosts have. Keeping it apart keeps a cluster of a million small. */
class HostExtras {
  disks: Disk[] | undefined = undefined;
  /** Set once they have changed. */
  pstate: number | undefined = undefined;
  availability: number | undefined = undefined;
  properties: Properties | undefined = undefined;
  readonly boots: (() => void)[] = [];
  /** What else stops when the host does: its virtual machines. */
  readonly guests = new Set<{ hostWentOff(): void; hostSpeedChanged(): void }>();
  factor: ((flops: number, host: Host) => number) | undefined = undefined;
}

const NO_OPTIONS: SpawnOptions = {};

/** A machine of the platform, as it is during a run. */
export class Host {
  /** @internal Its id in the platform. */
  readonly id: number;
  /** @internal The host that it really runs on: itself, unless it is a virtual machine. */
  physical: Host = this;
  /** @internal */
  residents: IntrusiveQueue<Actor> | undefined = undefined;
  /** @internal */
  firstDependent: Dependent | undefined = undefined;
  /** @internal */
  extras: HostExtras | undefined = undefined;
  /** @internal */
  protected running: boolean;
  /** @internal Its resource in the kernel, or 0 until it first computes. */
  protected processor = 0;
  /** @internal Most hosts of a large cluster are never asked anything. */
  protected declared: HostSpec | undefined = undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly runtime: Runtime,
    spec: HostSpec,
  ) {
    this.id = spec.id;
    this.running = spec.startsOn;
  }

  /** The host as the platform declares it. */
  get spec(): HostSpec {
    return (this.declared ??= this.runtime.platform.hostById(this.id));
  }

  /** The unique name: the `id` in the platform, or the name given to `createVm`. */
  get name(): string {
    return this.spec.name;
  }

  /** The zone of the platform that directly contains the host. */
  get zone(): ZoneSpec {
    return this.physical.spec.zone;
  }

  /** The properties that the platform declares, with the changes that `setProperty` has made. */
  get properties(): Properties {
    return this.extras?.properties ?? this.spec.properties;
  }

  /** The number of cores. An execution with one thread uses at most one of them. */
  get cores(): number {
    return this.spec.cores;
  }

  /** False while the host is turned off. Nothing can run on it then. */
  get isOn(): boolean {
    return this.running;
  }

  /** The speed of one core in each pstate. */
  get speeds(): readonly number[] {
    return this.physical.spec.speeds;
  }

  /** The current performance state, as an index in `speeds`. */
  get pstate(): number {
    return this.physical.extras?.pstate ?? this.physical.spec.pstate;
  }

  /** Flops per second of one core in the current pstate, without the availability. */
  get speed(): number {
    return this.speeds[this.pstate];
  }

  /** The fraction of its speed that the host offers now, where 1 is the full speed. */
  get availability(): number {
    return this.physical.extras?.availability ?? this.physical.spec.availability;
  }

  /** Flops per second in use, on all cores together. */
  get load(): number {
    this.runtime.scheduler.peek('load');
    return this.processor === 0 ? 0 : this.runtime.kernel.load(this.processor);
  }

  /** Its living actors. */
  get actors(): Actor[] {
    return this.residents?.toArray().filter((actor) => actor.isAlive) ?? [];
  }

  /** Its own disks, then those of other hosts that it mounts. */
  get disks(): Disk[] {
    const { engine } = this.runtime;
    const remote = this.spec.remoteDisks.flatMap(({ host, disk }) =>
      engine.host(host).ownDisks.filter(({ name }) => name === disk),
    );
    return [...new Set([...this.ownDisks, ...remote])];
  }

  /** The disk of that name among `disks`. An unknown name is an error. */
  disk(name: string): Disk {
    const { disks } = this;
    const disk = disks.find((candidate) => candidate.name === name);
    if (disk) return disk;
    const names = disks.map((candidate) => candidate.name);
    const hint = didYouMean(name, names) || ` It has: ${names.join(', ') || 'none'}.`;
    throw new UnknownNameError(`There is no disk "${name}" on ${this}.${hint}`);
  }

  /** Creates an actor, which starts at the current date, once the caller has yielded. */
  spawn(name: string, code: ActorCode, options: SpawnOptions = NO_OPTIONS): Actor {
    checkOptions('spawn', options, SPAWN_KEYS, this.runtime.engine);
    return spawn(this, name, code, options);
  }

  /** The caller computes on this host, wherever it is itself. At a timeout, the execution is cancelled. */
  execute(flops: number, options?: Omit<ExecOptions, 'host'> & TimeoutOptions): Op<void> {
    checkWaitOptions('execute', options, TIMED_HOST_EXEC_KEYS, this.runtime);
    return perform('execute', new Exec(this.runtime, flops, this, options), options);
  }

  /** Starts computing on this host, and returns at once. */
  executeAsync(flops: number, options?: Omit<ExecOptions, 'host'>): Exec {
    checkOptions('executeAsync', options, HOST_EXEC_KEYS, this.runtime.engine);
    return new Exec(this.runtime, flops, this, options).start();
  }

  /** Moves bytes from this host to another, with no mailbox. At a timeout, the transfer is cancelled. */
  sendTo(destination: Host, bytes: number, options?: TransferOptions & TimeoutOptions): Op<void> {
    checkWaitOptions('sendTo', options, TIMED_TRANSFER_KEYS, this.runtime);
    return perform('sendTo', this.transferTo(destination, bytes, options), options);
  }

  /** Starts moving bytes from this host to another, and returns at once. */
  sendToAsync(destination: Host, bytes: number, options?: TransferOptions): Transfer {
    checkOptions('sendToAsync', options, TRANSFER_KEYS, this.runtime.engine);
    return this.transferTo(destination, bytes, options).start();
  }

  /** Kills its actors, the caller included, and fails all that uses it or its disks. Its links stay on. */
  turnOff(): void {
    this.runtime.act('change', this, () => this.setOn(false));
  }

  /** Starts its auto-restart actors again. No activity is revived. */
  turnOn(): void {
    this.runtime.act('change', this, () => this.setOn(true));
  }

  /** Selects a performance state by its index in `speeds`. Running executions change speed at once. */
  setPstate(pstate: number): void {
    const { physical, speeds } = this;
    if (speeds[pstate] === undefined || typeof pstate !== 'number') {
      refuse(`The pstate of ${this}`, pstate, `a whole number from 0 to ${speeds.length - 1}`);
    }
    this.runtime.act('change', this, () => physical.setSpeed(pstate, physical.availability));
  }

  /** Sets the ratio of its speed that it offers, as a speed profile does. */
  setAvailability(ratio: number): void {
    const { physical } = this;
    checkAmount('The availability', ratio);
    this.runtime.act('change', this, () => physical.setSpeed(physical.pstate, ratio));
  }

  /** Sets a property for this engine alone, and tells the listeners of `hostChanged`. `undefined` removes the property. */
  setProperty(key: string, value: string | undefined): void {
    const properties = withProperty(this.properties, key, value);
    this.runtime.act('change', this, () => {
      this.ensureExtras().properties = properties;
      if (this.physical === this) this.runtime.hooks.hostChanged?.(this);
    });
  }

  /** Makes its capacity depend on the number of executions. `undefined` makes it linear again. */
  setCapacityFunction(capacityFunction: CapacityFunction | undefined): void {
    this.runtime.machines.setCapacityFunction(this.resource, capacityFunction);
  }

  /** Sets a function that is called when an execution starts. Its result multiplies the execution's speed. */
  setFactorFunction(factor: ((flops: number, host: Host) => number) | undefined): void {
    this.ensureExtras().factor = factor;
  }

  /** At most this many executions progress at once; the others wait their turn. `undefined` lifts the limit. */
  setConcurrencyLimit(limit: number | undefined): void {
    this.runtime.machines.setConcurrencyLimit(this.resource, limit);
  }

  /** Names the host as error messages do: `host "alice"`. */
  toString(): string {
    return `host "${this.name}"`;
  }

  /** @internal Lets activities tell resources apart without importing their classes. */
  get resourceKind(): 'host' {
    return 'host';
  }

  /** @internal What one core gives now. */
  get coreSpeed(): number {
    const { extras, spec } = this.physical;
    return extras === undefined ? spec.speeds[spec.pstate] * spec.availability : this.speed * this.availability;
  }

  /** @internal */
  get resource(): number {
    return this.processor !== 0 ? this.processor : this.addProcessor();
  }

  /** @internal */
  ensureExtras(): HostExtras {
    return (this.extras ??= new HostExtras());
  }

  /** @internal As `spawn`, for a restart. */
  startActor(name: string, code: ActorCode, options: SpawnOptions, restart: Restart): Actor {
    return spawn(this, name, code, options, restart);
  }

  /** @internal */
  admit(actor: Actor): void {
    (this.residents ??= new IntrusiveQueue()).push(actor);
  }

  /** @internal It starts actors when it is turned on. */
  get hasBoots(): boolean {
    return Boolean(this.extras?.boots.length);
  }

  /** @internal */
  onBoot(start: () => void): void {
    this.ensureExtras().boots.push(start);
  }

  /** @internal An execution here has started, ended, stopped or gone on. */
  execChanged(_exec: Exec): void {}

  /** @internal */
  playProfiles(): void {
    const { kernel } = this.runtime;
    const { speedProfile, stateProfile } = this.spec;
    if (speedProfile) {
      kernel.play(speedProfile, {
        apply: (ratio) => this.setSpeed(this.pstate, ratio),
        isAwaited: () => this.speed > 0 && kernel.isStarved(this.resource),
      });
    }
    if (stateProfile) kernel.play(stateProfile, { apply: (state) => this.setOn(state > 0) });
    for (const disk of this.ownDisks) disk.playProfiles();
  }

  /** @internal Starts its auto-restart actors. */
  protected boot(): void {
    for (const start of [...(this.extras?.boots ?? [])]) this.runtime.callBack(start);
  }

  /** @internal Kills its actors, and fails what uses it. */
  protected halt(): void {
    this.runtime.machines.expectFailures();
    const consumers = this.processor === 0 ? [] : this.runtime.kernel.ownersOn(this.processor);
    for (const actor of this.residents?.toArray() ?? []) actor.terminate();
    for (const consumer of consumers) consumer.lose(this);
    for (const guest of [...(this.extras?.guests ?? [])]) guest.hostWentOff();
    for (const consumer of new Set(membersFrom(this.firstDependent).map((place) => place.consumer)))
      consumer.lose(this);
  }

  /** @internal */
  protected retuneConsumers(): void {
    if (this.processor !== 0)
      for (const consumer of this.runtime.kernel.ownersOn(this.processor)) consumer.retune(this);
  }

  private addProcessor(): number {
    const { machines, models } = this.runtime;
    return (this.processor = machines.addResource(this, this.cores * this.coreSpeed, models.cpu.sharing));
  }

  private get ownDisks(): Disk[] {
    const { disks } = this.spec;
    return disks.length === 0 ? [] : (this.ensureExtras().disks ??= disks.map((spec) => new Disk(this, spec)));
  }

  private transferTo(destination: Host, bytes: number, options: TransferOptions | undefined): Transfer {
    this.runtime.machines.checkHost('The destination', destination);
    return new Transfer(this.runtime, bytes, this, destination, options);
  }

  /** @internal */
  setOn(isOn: boolean): void {
    if (this.running === isOn) return;
    const { ownDisks } = this;
    this.running = isOn;
    // Disks go first, so that a stream out of one reports the disk and not the network.
    for (const disk of ownDisks) disk.setOn(isOn);
    if (!isOn) this.halt();
    this.runtime.hooks.hostChanged?.(this);
    if (isOn && this.running) this.boot();
  }

  private setSpeed(pstate: number, ratio: number): void {
    Object.assign(this.ensureExtras(), { pstate, availability: ratio });
    if (this.processor !== 0) this.runtime.kernel.setCapacity(this.processor, this.cores * this.coreSpeed);
    this.retuneConsumers();
    for (const guest of this.extras?.guests ?? []) guest.hostSpeedChanged();
    this.runtime.hooks.hostChanged?.(this);
  }
}
