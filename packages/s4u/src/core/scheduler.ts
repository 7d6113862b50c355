import type { Activity } from '../activities/activity.js';
import type { Actor } from '../actors/actor.js';

/** What a yielded operation does. */
export type RequestKind =
  | 'sleep'
  | 'yield'
  | 'pause'
  | 'join'
  | 'wait'
  | 'waitAny'
  | 'test'
  | 'testAny'
  | 'probe'
  | 'lock'
  | 'tryLock'
  | 'acquire'
  | 'count'
  | 'barrier'
  | 'conditionWait';

/** What a plain call does. `change` is any change to a host, a link, a disk, or to an activity under way. */
export type ActionKind =
  | 'spawn'
  | 'kill'
  | 'suspend'
  | 'resume'
  | 'start'
  | 'detach'
  | 'cancel'
  | 'setReceiver'
  | 'unlock'
  | 'release'
  | 'notify'
  | 'change';

/** A yielded operation, as a scheduler sees it. */
export interface Request {
  readonly actor: Actor;
  readonly kind: RequestKind;
  /** The activity, list of activities, mailbox, actor or synchronisation object that it is about. */
  readonly target: unknown;
  /** The method that the program called. */
  readonly name: string;
  /** It has begun, and waits. */
  readonly isBlocked: boolean;
  /** It is a sleep, or has a timeout that is still running. */
  readonly canExpire: boolean;
  /** Makes the request. True if it is settled at once; otherwise the scheduler's `ready` is called when it is. */
  begin(): boolean;
}

/** The effect of a plain call. */
export type Effect<Target> = (target: Target, caller: Actor | undefined) => void;

/** What the engine lets a scheduler do. */
export interface SchedulerControls {
  /** Runs a ready actor's code up to its next operation. */
  proceed(actor: Actor): void;
  /** Kills the daemons, if nobody else is left. */
  reapDaemons(): void;
  /** Ends a sleep, or fires a timeout, without moving the clock. */
  expire(request: Request): void;
  /** Finishes an activity that is under way, without moving the clock. */
  complete(activity: Activity<unknown>): void;
}

/** Decides in which order actors take their steps. Everything that one actor can do to another passes through here. */
export interface Scheduler {
  /** The actor can run: it was created, woken or resumed. */
  ready(actor: Actor): void;
  /** The actor was killed, and must `proceed` to unwind. */
  doomed(actor: Actor): void;
  /** The running actor yields an operation. Return true if it has begun, is settled, and the actor may go straight on. */
  request(request: Request): boolean;
  /** A plain call. Apply `effect(target, caller)`, now or later. */
  act<Target>(kind: ActionKind, target: Target, effect: Effect<Target>, caller: Actor | undefined): void;
  /** A random whole number in [min, max]. `drawn` is the one that the actor's generator gives. */
  choose(actor: Actor, min: number, max: number, drawn: number): number;
  /** The program reads a figure that depends on time or on other actors, outside any operation. */
  peek(what: 'state' | 'remaining' | 'load'): void;
  /** Lets the actors run until none can. */
  run(): void;
}
