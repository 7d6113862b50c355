import type { Actor } from '../actors/actor.js';
import { SimulationError, UsageError } from '../errors.js';
import { checkAmount } from './checks.js';
import { SUSPENSION, type Op, type Suspension, type TimeoutOptions } from './op.js';
import type { Runtime } from '../run/runtime.js';
import type { Request, RequestKind } from './scheduler.js';

/** What one kind of operation does. These are constants, so that every operation has one shape and needs no closure. */
export interface Behaviour<Target, Result, Detail = undefined> {
  readonly kind: RequestKind;
  /** Makes the request. Returns true if there is nothing to wait for; otherwise someone must call `wake`. */
  begin(operation: Operation<Target, Detail>): boolean;
  /** Leaves whatever it waits on, at a timeout or because the actor is killed. */
  withdraw?(operation: Operation<Target, Detail>): void;
  /** The date of its timeout, if adding the timeout to the clock could miss it by a rounding error. */
  deadline?(operation: Operation<Target, Detail>): number;
  /** Replaces "withdraw, then wake" at a timeout. */
  expire?(operation: Operation<Target, Detail>): void;
  /** The actor is killed before it sees the outcome. */
  onKilled?(operation: Operation<Target, Detail>): void;
  /** Makes the activity that it has done without, because someone is about to list its actor's. */
  makeActivity?(operation: Operation<Target, Detail>): void;
  /** Gives the outcome, or throws it. It runs inside the actor, so an error has the user's stack. */
  finish(operation: Operation<Target, Detail>): Result;
  /** What it waits for, for a deadlock report. */
  describe?(operation: Operation<Target, Detail>): string;
}

/** How many errors of a run's waits have a whole stack. */
const WHOLE_STACKS = 100;
/** What `finish` gives when its outcome is an error with no stack yet. */
const RAISED = {};

export const enum Stage {
  Created,
  Requested,
  Blocked,
  Settled,
  Consumed,
}

/**
 * One `yield*` of an actor. It is its own iterator and its own iterator result, and the actor's next operation reuses it: a
 * new one would outlive the young generation in a large run, and be copied twice by the garbage collector.
 */
export class Operation<Target = unknown, Detail = unknown> implements Request {
  done = false;
  value: unknown = SUSPENSION;
  stage = Stage.Created;
  timedOut = false;
  /** An outcome that is known before the actor resumes. */
  answer: unknown = undefined;
  previousInQueue: Operation<Target, Detail> | undefined = undefined;
  nextInQueue: Operation<Target, Detail> | undefined = undefined;
  private timer = 0;

  constructor(
    readonly actor: Actor,
    /** As the user wrote it, for errors. */
    public name: string,
    private behaviour: Behaviour<Target, unknown, Detail>,
    public target: Target,
    public detail: Detail,
    public timeout: number | undefined,
  ) {}

  /** Makes a consumed operation a new one. */
  renew(
    name: string,
    behaviour: Behaviour<Target, unknown, Detail>,
    target: Target,
    detail: Detail,
    timeout?: number,
  ): this {
    this.done = this.timedOut = false;
    this.value = SUSPENSION;
    this.stage = Stage.Created;
    this.answer = undefined;
    this.name = name;
    this.behaviour = behaviour;
    this.target = target;
    this.detail = detail;
    this.timeout = timeout;
    return this;
  }

  /** Turns it into an operation of another sort, at the stage that it has reached. */
  become<Other>(behaviour: Behaviour<Other, unknown, Detail>, target: Other): Operation<Other, Detail> {
    const other = this as unknown as Operation<Other, Detail>;
    other.behaviour = behaviour;
    other.target = target;
    return other;
  }

  get kind(): RequestKind {
    return this.behaviour.kind;
  }

  get isBlocked(): boolean {
    return this.stage === Stage.Blocked;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): this {
    const { actor } = this;
    if (this.stage === Stage.Created && actor.runtime.current === actor) {
      actor.markYielded(this);
      if (actor.isKilled) return this;
      this.stage = Stage.Requested;
      if (!actor.runtime.scheduler.request(this)) {
        // A listener may have killed the actor while it was making the request.
        if (actor.isKilled) this.abandon();
        else actor.operation = this as Operation;
        return this;
      }
    } else if (this.stage !== Stage.Settled) {
      throw new UsageError(
        "This operation was already used, or is another actor's: make the call again for each yield*.",
      );
    }
    this.stage = Stage.Consumed;
    actor.operation = undefined;
    this.value = this.behaviour.finish(this);
    this.done = true;
    if (this.value !== RAISED) return this;
    // Here and not deeper, as each frame above the user's costs microseconds. Any other error has its own place.
    if (this.answer instanceof SimulationError) {
      const { stackTraceLimit } = Error;
      Error.stackTraceLimit = 1;
      Error.captureStackTrace?.(this.answer, Operation.prototype.next);
      Error.stackTraceLimit = stackTraceLimit;
    }
    throw this.answer;
  }

  return(): IteratorResult<Suspension, undefined> {
    return { done: true, value: undefined };
  }

  begin(): boolean {
    if (this.behaviour.begin(this)) {
      this.stage = Stage.Settled;
      return true;
    }
    const { kernel, hooks } = this.actor.runtime;
    this.stage = Stage.Blocked;
    if (this.timeout !== undefined) {
      this.timer = kernel.setTimer(this.behaviour.deadline?.(this) ?? kernel.now + this.timeout, this);
    }
    hooks.actorBlocked?.(this.actor, this.behaviour.kind, this.target);
    return false;
  }

  /** Ends the wait, and lets the actor run. */
  wake(): void {
    if (this.stage !== Stage.Blocked) return;
    this.unblock();
    this.actor.runtime.scheduler.ready(this.actor);
  }

  /** The timeout has come. */
  ring(): void {
    this.timedOut = true;
    this.timer = 0;
    if (this.behaviour.expire) return this.behaviour.expire(this);
    this.behaviour.withdraw?.(this);
    this.wake();
  }

  /** Brings the timeout forward to now. */
  expire(): void {
    this.dropTimeout();
    this.ring();
  }

  dropTimeout(): void {
    if (this.timer) this.actor.runtime.kernel.cancelTimer(this.timer);
    this.timer = 0;
  }

  /** The actor is killed. */
  abandon(): void {
    const { stage } = this;
    if (stage === Stage.Blocked) {
      this.behaviour.withdraw?.(this);
      this.unblock();
    }
    this.stage = stage;
    if (stage !== Stage.Requested) this.behaviour.onKilled?.(this);
    this.stage = Stage.Consumed;
  }

  /**
   * As `throw make(this)`, for `finish` to return. Capturing a whole stack costs as much as several messages, so in a run that
   * has had many errors, the stack holds only the line that yielded.
   */
  raise<Result>(make: (operation: this) => Error): Result {
    const { actor } = this;
    if (++actor.runtime.errorsThrown <= WHOLE_STACKS || actor.usesModules) throw make(this);
    const { stackTraceLimit } = Error;
    // With a limit that is no number, V8 does not even prepare to walk the stack.
    Error.stackTraceLimit = undefined as never;
    try {
      this.answer = make(this);
      return RAISED as Result;
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  }

  makeActivity(): void {
    this.behaviour.makeActivity?.(this);
  }

  describe(): string {
    return this.behaviour.describe?.(this) ?? this.name;
  }

  private unblock(): void {
    this.stage = Stage.Settled;
    if (this.timer) this.dropTimeout();
    this.actor.runtime.hooks.actorUnblocked?.(this.actor, this.behaviour.kind);
  }
}

/** Makes an operation for the running actor to `yield*`. */
export function operation<Target, Result, Detail>(
  runtime: Runtime,
  name: string,
  behaviour: Behaviour<Target, Result, Detail>,
  target: Target,
  detail: Detail,
  options?: TimeoutOptions,
): Op<Result> {
  const actor = runtime.caller(name);
  const timeout = hasTimeout(options) ? timeoutOf(options) : undefined;
  const spare = actor.spare as Operation<Target, Detail> | undefined;
  const created =
    spare?.done === true
      ? spare.renew(name, behaviour, target, detail, timeout)
      : new Operation(actor, name, behaviour, target, detail, timeout);
  actor.markCreated(created);
  return created as unknown as Op<Result>;
}

/** Also true for a lone value, which is an error. */
function hasTimeout(options: TimeoutOptions | undefined): boolean {
  return options !== undefined && (typeof options !== 'object' || options.timeout !== undefined);
}

export function timeoutOf(options: TimeoutOptions | undefined): number | undefined {
  if (options === undefined) return undefined;
  if (typeof options !== 'object') throw new UsageError(`Options go in an object, as in { timeout: ${options} }.`);
  return options.timeout === undefined
    ? undefined
    : checkAmount('The timeout (leave it out for none)', options.timeout);
}

/** The behaviour of an operation that looks at something, and never waits. */
export function query<Target, Result, Detail = undefined>(
  kind: RequestKind,
  look: (target: Target, detail: Detail, actor: Actor) => Result,
): Behaviour<Target, Result, Detail> {
  return {
    kind,
    begin(asked) {
      asked.answer = look(asked.target, asked.detail, asked.actor);
      return true;
    },
    finish: (asked) => asked.answer as Result,
  };
}
