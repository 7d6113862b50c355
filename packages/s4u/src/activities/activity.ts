import type { Actor } from '../actors/actor.js';
import { checkFinite } from '../core/checks.js';
import type { Op, TimeoutOptions } from '../core/op.js';
import { operation } from '../core/operation.js';
import type { Runtime } from '../run/runtime.js';
import { CanceledError, HostFailureError, SimulationError, UsageError } from '../errors.js';
import type { Disk } from '../machines/disk.js';
import type { Host } from '../machines/host.js';
import type { Link } from '../machines/link.js';
import type { AnyActivity } from './any-activity.js';
import { addDependency, removeDependency, veto } from './dependencies.js';
import { ActivityExtras, extrasFor } from './extras.js';
import { notifyEnd, withListener, type EndListener, type EndListeners } from './notify-end.js';
import { Phase, STATES, type ActivityState } from './phase.js';
import type { Waiter } from './waiters.js';
import { TEST, WAIT } from './waits.js';
import { TIMEOUT_KEYS, checkWaitOptions } from '../core/option-keys.js';

/** What an activity is. `transfer` is from host to host; `send` and `receive` are the two sides of a message. */
export type ActivityKind = 'exec' | 'parallelExec' | 'send' | 'receive' | 'transfer' | 'read' | 'write' | 'custom';

/** What every activity may be given. */
export interface ActivityOptions {
  /** The name shown in reports and error messages. */
  readonly name?: string;
  /** Traces split the use of hosts and links by category. */
  readonly category?: string;
}

/** An activity at speed `v` takes `weight * v` of the resource. */
export interface ResourceUse {
  /** The host, link or disk that the activity uses. */
  readonly resource: Host | Link | Disk;
  /** How much of the resource one unit of speed consumes, such as 0.05 for cross-traffic. */
  readonly weight: number;
}

/** Something that takes simulated time: a computation, a message, a transfer, a disk operation. Waiting gives a `Result`. */
export abstract class Activity<Result = void> {
  /** @internal */
  phase = Phase.Inited;
  /** @internal Its work in the kernel, or 0. */
  work = 0;
  /** @internal */
  starter: Actor | undefined = undefined;
  /** @internal The one that its owner started before. */
  olderOfOwner: Activity<unknown> | undefined = undefined;
  /** @internal The first that waits for it; any other is in `extras`. */
  waiter: Waiter | undefined = undefined;
  /** @internal */
  endListeners: EndListeners = undefined;
  /** @internal All that most activities do without. */
  extras: ActivityExtras | undefined = undefined;
  /** @internal */
  startedAt: number | undefined = undefined;
  /** @internal */
  endedAt: number | undefined = undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly runtime: Runtime,
    options: ActivityOptions | undefined,
  ) {
    if (options != null) this.extras = extrasFor(options);
  }

  /** Which sort of activity this is. Testing it narrows the type of an `AnyActivity`. */
  abstract get kind(): ActivityKind;

  /** The total amount of work, in flops or bytes. */
  abstract get amount(): number;

  /** Describes the activity, as error messages and deadlock reports do. */
  abstract toString(): string;

  /** The `name` option that the activity was created with, if any. */
  get name(): string | undefined {
    return this.extras?.name;
  }

  /** The `category` option, by which traces split the use of resources. */
  get category(): string | undefined {
    return this.extras?.category;
  }

  /** The actor that started it, unless it was detached or started outside any actor. */
  get owner(): Actor | undefined {
    return this.starter;
  }

  /** The stage that the activity has reached, from `INITED` to its end. */
  get state(): ActivityState {
    this.runtime.scheduler.peek('state');
    return STATES[this.phase];
  }

  /** Flops or bytes still to do. */
  get remaining(): number {
    this.runtime.scheduler.peek('remaining');
    if (this.work === 0) return this.left;
    return this.extras?.delegate?.remaining() ?? this.runtime.kernel.remaining(this.work);
  }

  /** Flops or bytes per second, now. */
  get speed(): number {
    const { kernel, scheduler } = this.runtime;
    scheduler.peek('load');
    if (this.work === 0) return 0;
    return this.extras?.delegate?.speed ?? kernel.rate(this.work) * kernel.factor(this.work);
  }

  /** The hosts, links and disks that the activity uses while it runs. For a message, ask its `Send`. */
  get uses(): ResourceUse[] {
    return this.work === 0 ? [] : this.runtime.machines.usedBy(this.work);
  }

  /** The date at which the activity began, before any latency. A message begins when it is matched. */
  get startTime(): number | undefined {
    return this.startedAt;
  }

  /** The date at which the activity finished, failed or was cancelled. */
  get finishTime(): number | undefined {
    return this.endedAt;
  }

  /** What a wait throws, if it failed or was cancelled. */
  get error(): Error | undefined {
    if (this.phase !== Phase.Failed && this.phase !== Phase.Canceled) return undefined;
    const error = this.extras?.makeError?.() ?? new CanceledError(`The ${this} was cancelled.`);
    if (error instanceof SimulationError) error.activity = this as Activity<unknown> as AnyActivity;
    return error;
  }

  /** True if the activity has the hosts or the disk that it needs to start. */
  get isAssigned(): boolean {
    return true;
  }

  /** True between the activity's own `suspend` and `resume`. Suspending its actor does not set this. */
  get isSuspended(): boolean {
    return this.extras?.isSuspended ?? false;
  }

  /** The activities that cannot start until this one has finished. */
  get successors(): AnyActivity[] {
    return [...(this.extras?.successors ?? [])] as AnyActivity[];
  }

  /** The activities that this one depends on, finished or not. */
  get predecessors(): AnyActivity[] {
    return [...(this.extras?.predecessors ?? [])] as AnyActivity[];
  }

  /** Starts the activity as soon as it is assigned and its predecessors have finished. A second call does nothing. */
  start(): this {
    if (this.phase === Phase.Failed) this.warnOfNoEffect('start');
    this.runtime.act('start', this, askToStart);
    return this;
  }

  /** Waits for the end, then returns the result or throws the error. A timeout throws, and cancels nothing. */
  wait(options?: TimeoutOptions): Op<Result> {
    checkWaitOptions('wait', options, TIMEOUT_KEYS, this.runtime);
    return operation(this.runtime, 'wait', WAIT, this, undefined, options) as Op<Result>;
  }

  /** As `wait`, with a date for the timeout. */
  waitUntil(date: number): Op<Result> {
    return this.wait({ timeout: Math.max(0, checkFinite('The date', date) - this.runtime.kernel.now) });
  }

  /** Starts the activity if need be, and returns true if it has finished, failed or been cancelled. */
  test(): Op<boolean> {
    return operation(this.runtime, 'test', TEST, this, undefined);
  }

  /** Stops it and frees its resources at once. The other side of a message under way gets a network failure. */
  cancel(): void {
    this.runtime.act('cancel', this, (activity) => activity.abort());
  }

  /** Stops the activity's progress until `resume`. The activity keeps its remaining work. */
  suspend(): void {
    this.setSuspended(true);
  }

  /** Lets a suspended activity continue with its remaining work. */
  resume(): void {
    this.setSuspended(false);
  }

  /** Starts the activity if need be, and removes its owner, so that it outlives the actor. */
  detach(): this {
    this.runtime.act('detach', this, (activity, caller) => activity.disown(caller));
    return this;
  }

  /** The successor starts once this one and its other predecessors have finished. It needs no `start` of its own. */
  addSuccessor(successor: Activity<unknown>): this {
    addDependency(this, successor);
    return this;
  }

  /** Removes a dependency that `addSuccessor` made. */
  removeSuccessor(successor: Activity<unknown>): this {
    removeDependency(this, successor);
    return this;
  }

  /** Calls `listener` outside any actor at each end of the activity, or at once if it is already over. */
  onEnd(listener: (activity: this) => void): this {
    if (!this.isOver || this.canRetry) this.endListeners = withListener(this.endListeners, listener as EndListener);
    if (this.isOver) this.runtime.callBack(listener, this);
    return this;
  }

  /** @internal */
  get isOver(): boolean {
    return this.phase >= Phase.Finished;
  }

  /** @internal What a wait that it has woken throws. It may have begun another try since. */
  get failure(): Error | undefined {
    return this.error ?? this.extras?.lastTryError;
  }

  /** @internal It failed, and a new place would start it again. */
  get canRetry(): boolean {
    return this.phase === Phase.Failed && (this.kind === 'exec' || this.kind === 'parallelExec');
  }

  /** @internal What it has to do when it next gets a work. */
  protected get left(): number {
    return this.phase === Phase.Finished ? 0 : (this.extras?.left ?? this.amount);
  }

  /** @internal What a wait gives. */
  get result(): Result {
    return undefined as Result;
  }

  /** @internal Its own suspension, or its owner's. */
  get isFrozen(): boolean {
    if (this.extras !== undefined && this.extras.isSuspended) return true;
    return this.runtime.hasSuspendedActors && (this.starter?.suspended ?? false);
  }

  /** @internal */
  ensureExtras(): ActivityExtras {
    return (this.extras ??= new ActivityExtras({}));
  }

  /** @internal */
  askToStart(caller: Actor | undefined): void {
    if (this.phase !== Phase.Inited) return;
    this.phase = Phase.Starting;
    if (caller !== undefined) this.adopt(caller);
    else this.runtime.applyFirstProfiles();
    this.tryToStart();
  }

  /** @internal */
  tryToStart(): void {
    const { runtime, extras } = this;
    if (this.phase !== Phase.Starting) return;
    if ((extras !== undefined && extras.unfinishedPredecessors > 0) || !this.isAssigned) return veto(this);
    if (extras !== undefined) runtime.vetoed.delete(this);
    this.phase = Phase.Started;
    runtime.activitiesStarted++;
    runtime.hooks.activityStarted?.(this as Activity<unknown> as AnyActivity);
    if (this.phase === Phase.Started) this.launchOrFail();
  }

  /** @internal A missing route or a user's function may throw, and nothing would then end it. */
  protected launchOrFail(): void {
    try {
      this.launch();
    } catch (error) {
      this.fail(() => error as Error);
      throw error;
    }
  }

  /** @internal Gives it its work, or posts it. */
  abstract launch(): void;

  /** @internal Starts the work that a model has made. */
  run(work: number, delay: number): void {
    const { kernel } = this.runtime;
    this.work = work;
    this.startedAt ??= this.runtime.date;
    if (this.isFrozen) kernel.setSuspended(work, true);
    kernel.start(work, delay);
  }

  /** @internal */
  updateFreeze(): void {
    if (this.work === 0) return;
    if (this.extras?.delegate) this.extras.delegate.freeze(this.isFrozen);
    else this.runtime.kernel.setSuspended(this.work, this.isFrozen);
  }

  /** @internal Its owner has moved. */
  followOwner(_host: Host): void {}

  /** @internal As a `Consumer`. */
  workDone(): void {
    this.work = 0;
    this.complete();
  }

  /** @internal As a `Consumer`. */
  lose(resource: Host | Link | Disk): void {
    this.fail(() => new HostFailureError(`The ${this} failed: ${resource} is off.`));
  }

  /** @internal As a `Consumer`. */
  retune(_resource: Host | Link): void {}

  /** @internal */
  complete(): void {
    this.end(Phase.Finished);
  }

  /** @internal The error is made when it is thrown, so that its stack is the waiter's. */
  fail(makeError: () => Error): void {
    if (this.isOver) return;
    this.ensureExtras().makeError = makeError;
    this.end(Phase.Failed);
  }

  /** @internal */
  abort(): void {
    this.end(Phase.Canceled);
  }

  /** @internal Changes where it will run, which tries a start that was asked for, or begins another try. */
  protected assign(change: () => void): void {
    this.checkUnstarted('assigned');
    this.runtime.act('change', this, () => {
      if (this.canRetry) this.reset();
      change();
      this.tryToStart();
    });
  }

  /** @internal Changes how much it has to do. */
  protected setAmount(fields: Partial<Record<'flops' | 'bytes' | 'direction', unknown>>): this {
    this.checkUnstarted('given another amount');
    this.runtime.act('change', this, () => Object.assign(this, fields));
    return this;
  }

  /** @internal */
  protected warnOfNoEffect(call: string): void {
    const why = this.canRetry ? 'has failed. Give it a new host to try again' : `is ${STATES[this.phase]}`;
    this.runtime.logs.warn(`${call}() does nothing: the ${this} ${why}.`);
  }

  /** @internal Lets go of whatever the subclass holds, before anyone is told of the end. */
  protected release(): void {}

  /** @internal Takes its work out of the kernel, and keeps what is left. */
  protected dropWork(): void {
    const { kernel } = this.runtime;
    if (this.work === 0) return;
    const extras = this.ensureExtras();
    extras.left = extras.delegate?.stop() ?? kernel.remaining(this.work);
    kernel.remove(this.work);
    this.work = 0;
  }

  /** @internal */
  adopt(owner: Actor): void {
    this.starter = owner;
    owner.own(this);
  }

  /** @internal */
  protected disown(_caller: Actor | undefined): void {
    this.starter = undefined;
    this.updateFreeze();
    this.askToStart(undefined);
  }

  private setSuspended(isSuspended: boolean): void {
    this.runtime.act('change', this, () => {
      if (this.isSuspended === isSuspended) return;
      const { hooks } = this.runtime;
      this.ensureExtras().isSuspended = isSuspended;
      this.updateFreeze();
      if (!this.isOver)
        (isSuspended ? hooks.activitySuspended : hooks.activityResumed)?.(this as Activity<unknown> as AnyActivity);
    });
  }

  private end(phase: Phase): void {
    if (this.phase >= Phase.Finished) return;
    const { runtime, waiter } = this;
    this.endedAt = runtime.date;
    this.phase = phase;
    if (this.work !== 0) this.dropWork();
    this.waiter = undefined;
    if (waiter !== undefined) waiter.wake();
    this.release();
    if (this.extras !== undefined || this.endListeners !== undefined) notifyEnd(this);
    else runtime.hooks.activityEnded?.(this as Activity<unknown> as AnyActivity);
  }

  private checkUnstarted(change: string): void {
    if (this.phase === Phase.Inited || this.phase === Phase.Starting || this.canRetry) return;
    const why = this.isOver ? `is ${STATES[this.phase]}` : 'has started';
    throw new UsageError(`The ${this} ${why}, and can no longer be ${change}.`);
  }

  /** Forgets a failed try. */
  private reset(): void {
    const extras = this.ensureExtras();
    extras.lastTryError = this.error;
    extras.makeError = extras.left = this.startedAt = this.endedAt = undefined;
    this.phase = Phase.Starting;
    if (!this.starter?.isAlive) this.starter = undefined;
    else if (!this.starter.ownActivities.includes(this)) this.starter.own(this);
  }
}

function askToStart(activity: Activity<unknown>, caller: Actor | undefined): void {
  activity.askToStart(caller);
}
