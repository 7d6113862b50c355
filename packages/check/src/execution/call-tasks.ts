import type { ActionKind, Activity, Actor, Mailbox, Mutex } from '@sim/s4u';
import { isMessage } from './activity-ledger.js';
import { describeStart } from './activity-tasks.js';
import { Use } from './step.js';
import { noteNotify, noteUnlock } from './sync-tasks.js';
import type { Task, Thread } from './thread.js';
import { describeActivity, nameOf } from './words.js';
import type { World } from './world.js';

/** A plain call that an actor has made, and whose effect is still to come. */
export interface Call<Target = unknown> {
  readonly kind: Exclude<ActionKind, 'change'>;
  readonly thread: Thread;
  readonly target: Target;
  /** Its target is an activity that this actor had not asked to start. */
  readonly isFirstUse: boolean;
  apply(): void;
}

type Play<Target> = (world: World, call: Call<Target>) => void;

const start: Play<Activity<unknown>> = (world, { thread, target, apply }) => {
  world.tell(() => describeStart(target));
  world.activities.noteStart(target);
  thread.open.add(target);
  apply();
};

const detach: Play<Activity<unknown>> = (world, { thread, target, isFirstUse, apply }) => {
  world.tell(() => `detaches the ${describeActivity(target)}`);
  if (isFirstUse) {
    world.activities.noteStart(target);
    // It may be another's, whose end would have cancelled it.
    if (isMessage(target)) world.activities.noteUse(target, Use.Write);
    else world.step.isGlobal = true;
  }
  thread.open.delete(target);
  apply();
};

const cancel: Play<Activity<unknown>> = (world, { thread, target, isFirstUse, apply }) => {
  world.tell(() => `cancels the ${describeActivity(target)}`);
  if (isFirstUse && !isMessage(target)) world.step.isGlobal = true;
  world.activities.noteUse(target, Use.Write);
  thread.open.delete(target);
  apply();
};

const spawn: Play<Actor> = (world, { thread, target, apply }) => {
  world.tell(() => `creates ${nameOf(target)}`);
  // It can put off the end of the daemons.
  if (thread.actor.isDaemon && !target.isDaemon) world.step.isGlobal = true;
  apply();
  if (!target.host.isOn) target.kill();
};

const end: Play<Actor> = (world, { thread, target, apply }) => {
  const { activities, step } = world;
  world.tell(() => {
    const lost = [...thread.open].filter((activity) => activity.kind !== 'transfer' && !activities.isOver(activity));
    return lost.length > 0 ? `ends, which cancels the ${lost.map(describeActivity).join(' and the ')}` : 'ends';
  });
  step.uses(world.numberOf(target), Use.Write);
  for (const activity of thread.open) activities.noteUse(activity, Use.Write);
  thread.endedAt = step.index;
  apply();
};

/** Kills, suspends or resumes. That can reach an actor only at a `yield*`, so the calls that it made before take effect first. */
const interrupt: Play<Actor> = (world, { kind, target, apply }) => {
  world.tell(() => `${kind}s ${nameOf(target)}`);
  world.step.isGlobal = true;
  const other = world.threads.get(target);
  if (other && kind !== 'resume' && other.wokenAt !== undefined) world.flush(other);
  apply();
};

const setReceiver: Play<Mailbox<unknown>> = (world, { target, apply }) => {
  world.tell(() => `sets the receiver of ${target}`);
  world.step.isGlobal = true;
  apply();
};

const unlock: Play<Mutex> = (world, { target, apply }) => {
  world.tell(() => `unlocks ${target}`);
  noteUnlock(world, target);
  apply();
};

const release: Play<object> = (world, { target, apply }) => {
  world.tell(() => `releases ${target}`);
  world.step.uses(world.numberOf(target), Use.Release);
  world.sync.of(target).releases.push(world.step.index);
  apply();
};

const notify: Play<object> = (world, { kind, target, apply }) => {
  world.tell(() => `notifies ${kind === 'notifyOne' ? 'one' : 'all'} on ${target}`);
  noteNotify(world, target, kind === 'notifyOne' ? 1 : Infinity);
  apply();
};

const PLAYS: Record<Call['kind'], Play<never>> = {
  start,
  detach,
  cancel,
  spawn,
  end,
  kill: interrupt,
  suspend: interrupt,
  resume: interrupt,
  setReceiver,
  unlock,
  release,
  notifyOne: notify,
  notifyAll: notify,
};

/** The step of a plain call. */
export class CallTask implements Task {
  readonly isCall = true;
  readonly label: string;
  place: string | undefined = undefined;

  constructor(
    private readonly world: World,
    readonly call: Call,
  ) {
    this.label = call.kind;
  }

  run(): void {
    PLAYS[this.call.kind](this.world, this.call as Call<never>);
  }
}
