import type { Activity } from '../activities/activity.js';
import { SUSPENSION, type Op } from '../core/op.js';
import type { Operation } from '../core/operation.js';
import type { Runtime } from '../run/runtime.js';
import { ActorError, Killed, UsageError } from '../errors.js';
import type { Actor, ActorCode, ExitHook } from './actor.js';
import { ActorExtras, type Named } from './extras.js';

/** More operations than this, created and not yet yielded, can only be a loop that forgot its `yield*`. */
const MOST_UNYIELDED = 100_000;

const SPARE_ROOM = 32;

/**
 * The `next` of all generators. Each evaluation of `function* () {}` gives its generators a shape of their own, so looking
 * the method up would be slow in a program that writes one in a loop.
 */
const resume = (function* (): Generator<unknown> {})().next as (this: Iterator<unknown>) => IteratorResult<unknown>;

function* asGenerator(iterator: Iterator<unknown>): Generator<unknown> {
  yield* { [Symbol.iterator]: () => iterator };
}

/**
 * The half of an actor that drives its generator and takes it through its end. It is a base class and not a second object,
 * which would cost a large run two more cache misses at each step.
 */
export abstract class Process {
  /** @internal */
  isKilled = false;
  /** @internal */
  hasEnded = false;
  /** @internal */
  suspended = false;
  /** @internal What it has yielded and is not yet back from. */
  operation: Operation | undefined = undefined;
  /** @internal An operation that the scheduler has no more use for. Once it is done, the next one reuses it. */
  spare: Operation | undefined = undefined;
  /** @internal It has yielded a module's operation, so the user's line may lie deep in its stack. */
  usesModules = false;
  private iterator: Iterator<unknown> | undefined = undefined;
  private newestUnyielded: Named | undefined = undefined;
  /** The newest of its activities, each linked to the one before. Those that it no longer has are dropped lazily. */
  private lastActivity: Activity<unknown> | undefined = undefined;
  /** How many more activities can join that chain before it is swept. */
  private roomInChain = SPARE_ROOM;
  /** @internal */
  extras: ActorExtras | undefined = undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly runtime: Runtime,
    /** @internal */
    readonly code: ActorCode,
  ) {}

  private get actor(): Actor {
    return this as unknown as Actor;
  }

  /** @internal Its unfinished activities, oldest first. Transfers are not among them, as they do not follow their actor. */
  get ownActivities(): Activity<unknown>[] {
    const activities = [];
    this.operation?.makeActivity();
    for (let activity = this.lastActivity; activity; activity = activity.olderOfOwner) {
      if (!activity.isOver && activity.starter === this.actor) activities.push(activity);
    }
    return activities.reverse();
  }

  /** @internal */
  get killDate(): number | undefined {
    return this.extras?.doom?.date;
  }

  /** @internal */
  ensureExtras(): ActorExtras {
    return (this.extras ??= new ActorExtras());
  }

  /** @internal */
  own(activity: Activity<unknown>): void {
    if (--this.roomInChain < 0) this.sweepChain();
    activity.olderOfOwner = this.lastActivity;
    this.lastActivity = activity;
  }

  /** @internal If this is its newest activity, drops those that are over while they are in cache and can still die young. */
  trimChainAt(activity: Activity<unknown> | undefined): void {
    if (activity !== this.lastActivity) return;
    let last = activity;
    for (; last !== undefined && last.isOver; this.roomInChain++) {
      const older: Activity<unknown> | undefined = last.olderOfOwner;
      last.olderOfOwner = undefined;
      last = older;
    }
    this.lastActivity = last;
  }

  /** @internal Runs the actor's code up to its next operation, or unwinds it if it was killed. */
  proceed(): void {
    if (this.hasEnded) return;
    if (this.suspended && !this.isKilled) {
      this.ensureExtras().isOverdue = true;
      return;
    }
    const { runtime } = this;
    let errors: unknown[] | undefined;
    runtime.current = this.actor;
    try {
      if (this.isKilled) this.unwind();
      else {
        const step = resume.call(this.iterator ?? this.start());
        if (step.value === SUSPENSION) {
          runtime.current = undefined;
          return;
        }
        if (!step.done) throw starlessYield(step.value);
        if (!this.isKilled) this.refuseUnyielded();
      }
    } catch (error) {
      if (!(error instanceof Killed)) errors = [error];
    }
    this.end(errors);
  }

  /** @internal Stops all that the actor does, at once. Its code unwinds when the scheduler says. */
  terminate(): void {
    if (this.isKilled || this.hasEnded) return;
    this.isKilled = true;
    this.operation?.abandon();
    this.operation = undefined;
    this.cancelActivities();
    this.runtime.scheduler.doomed(this.actor);
  }

  /** @internal Kills a daemon because nobody else is left. A daemon never returns, so this is the last chance to tell of a slip. */
  reap(): void {
    const unyielded = this.isKilled ? [] : this.unyielded();
    this.terminate();
    if (unyielded.length === 0) return;
    const { runtime } = this;
    // One may be the argument of a function that had yet to reach it.
    if (unyielded.length === 1) runtime.logs.warn(`${this.actor}: ${neverYielded(unyielded[0]).message}`);
    else throw new ActorError(this.actor, runtime.kernel.now, neverYielded(unyielded[0]));
  }

  /** @internal */
  setSuspended(isSuspended: boolean): void {
    if (this.suspended === isSuspended || this.isKilled || this.hasEnded) return;
    const { hooks, scheduler } = this.runtime;
    this.suspended = isSuspended;
    this.runtime.hasSuspendedActors = true;
    for (const activity of this.ownActivities) activity.updateFreeze();
    if (isSuspended) return hooks.actorSuspended?.(this.actor);
    if (this.extras?.isOverdue) {
      this.extras.isOverdue = false;
      scheduler.ready(this.actor);
    }
    hooks.actorResumed?.(this.actor);
  }

  /** @internal */
  armKillTimer(date: number): void {
    const { engine } = this.actor;
    if (date <= engine.now || this.hasEnded) return;
    const extras = this.ensureExtras();
    extras.doom?.cancel();
    extras.doom = { date, cancel: engine.at(date, () => this.terminate()) };
  }

  /** @internal */
  markCreated(operation: Named): void {
    if (this.newestUnyielded !== undefined) this.keepUnyielded(this.newestUnyielded);
    this.newestUnyielded = operation;
  }

  /** @internal */
  markYielded(operation: Named): void {
    if (this.newestUnyielded === operation) this.newestUnyielded = undefined;
    else this.extras?.olderUnyielded?.delete(operation);
  }

  /** @internal */
  describeWait(): string {
    const [forgotten] = this.unyielded();
    const wait = this.suspended ? 'someone to resume it' : (this.operation?.describe() ?? 'its turn');
    return forgotten ? `${wait} (and it called ${forgotten.name}() without yield*)` : wait;
  }

  private start(): Iterator<unknown> {
    const body = this.code(this.actor, this.actor.args) as Partial<Op<unknown>> | undefined;
    const iterator = body?.[Symbol.iterator]?.();
    if (iterator) return (this.iterator = iterator.next === resume ? iterator : asGenerator(iterator));
    throw new UsageError(
      'Its code is not a generator function: write function* (self) { ... }, with yield* for await.',
    );
  }

  private unwind(): void {
    // A `finally` block that yields is cut short there, and the next one runs.
    while (this.iterator?.return?.().done === false);
  }

  private keepUnyielded(operation: Named): void {
    const older = (this.ensureExtras().olderUnyielded ??= new Set()).add(operation);
    if (older.size > MOST_UNYIELDED) this.refuseUnyielded();
  }

  private unyielded(): Named[] {
    return [...(this.extras?.olderUnyielded ?? []), ...(this.newestUnyielded ? [this.newestUnyielded] : [])];
  }

  private refuseUnyielded(): void {
    if (this.newestUnyielded || this.extras?.olderUnyielded?.size) throw neverYielded(this.unyielded()[0]);
  }

  private sweepChain(): void {
    const activities = this.ownActivities;
    for (let last; (last = this.lastActivity); last.olderOfOwner = undefined) this.lastActivity = last.olderOfOwner;
    this.roomInChain = 2 * activities.length + SPARE_ROOM;
    for (const activity of activities) this.own(activity);
  }

  private cancelActivities(): void {
    if (!this.lastActivity) return;
    for (const activity of this.ownActivities) activity.abort();
    this.trimChainAt(this.lastActivity);
  }

  private end(errors: unknown[] | undefined): void {
    const { actor, runtime } = this;
    const failed = this.isKilled || errors !== undefined;
    this.hasEnded = true;
    this.iterator = this.spare = undefined;
    if (this.extras?.exitHooks) errors = this.runExitHooks(this.extras.exitHooks, failed, errors);
    runtime.current = undefined;
    runtime.scheduler.act('end', actor, failed ? Process.leaveFailed : Process.leaveWell, actor);
    if (errors) throw new ActorError(actor, runtime.kernel.now, errors[0]);
  }

  private static readonly leaveWell = (actor: Process): void => actor.leave(false);
  private static readonly leaveFailed = (actor: Process): void => actor.leave(true);

  /** The part of its end that others see. */
  private leave(failed: boolean): void {
    const { actor, runtime } = this;
    this.extras?.doom?.cancel();
    this.cancelActivities();
    runtime.actors.delete(actor);
    if (actor.isDaemon) runtime.daemonCount--;
    actor.host.residents?.remove(actor);
    if (this.extras) {
      for (const cleanup of this.extras.cleanups ?? []) cleanup();
      this.extras.cleanups = this.extras.mirror = undefined;
    }
    runtime.hooks.actorEnded?.(actor, failed);
  }

  private runExitHooks(hooks: readonly ExitHook[], failed: boolean, errors?: unknown[]): unknown[] | undefined {
    for (const hook of hooks.toReversed()) {
      this.newestUnyielded = this.ensureExtras().olderUnyielded = undefined;
      try {
        const result: unknown = hook(failed);
        if (this.newestUnyielded || isGenerator(result)) {
          throw new UsageError('An exit hook cannot wait: make it a plain function, with plain calls only.');
        }
      } catch (error) {
        if (!(error instanceof Killed)) (errors ??= []).push(error);
      }
    }
    return errors;
  }
}

function isGenerator(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Generator]';
}

function neverYielded({ name }: Named): UsageError {
  return new UsageError(`${name}() was called but never yielded, so it did nothing. Write: yield* ${name}(...).`);
}

function starlessYield(value: unknown): UsageError {
  const name = (value as Partial<Named> | undefined)?.name;
  if (typeof name === 'string') return new UsageError(`"yield" needs its star. Write: yield* ${name}(...).`);
  return new UsageError(`"yield" needs its star, and an operation, but was given ${String(value)}. Write: yield* ...`);
}
