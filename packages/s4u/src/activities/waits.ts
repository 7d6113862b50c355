import type { Op, TimeoutOptions } from '../core/op.js';
import { operation, query, type Behaviour, type Operation } from '../core/operation.js';
import { TimeoutError } from '../errors.js';
import type { Activity } from './activity.js';
import { unwatch, watch } from './waiters.js';
import { Phase } from './phase.js';

type AnyActivity = Activity<unknown>;

/** A transfer outlives its actor, unless the actor was waiting for it. */
export function abortIfOwn(activity: AnyActivity, waiter: Operation): void {
  if (activity.starter === waiter.actor) activity.abort();
}

export function timeoutError(waiter: Operation): TimeoutError {
  return new TimeoutError(`Timed out after ${waiter.timeout} s, waiting for ${waiter.describe()}.`);
}

function activityTimeout(wait: Operation<AnyActivity>): TimeoutError {
  const error = timeoutError(wait);
  error.activity = wait.target as TimeoutError['activity'];
  return error;
}

const failureOf = (wait: Operation<AnyActivity>): Error => wait.target.failure as Error;

export function describeActivity(activity: AnyActivity): string {
  if (activity.isSuspended) return `the ${activity}, which is suspended`;
  if (activity.phase !== Phase.Starting) return `the ${activity}`;
  return `the ${activity}, which ${activity.isAssigned ? 'has a predecessor that never finished' : 'is not assigned'}`;
}

export const WAIT: Behaviour<AnyActivity, unknown, unknown> = {
  kind: 'wait',
  begin(wait) {
    const activity = wait.target;
    activity.askToStart(wait.actor);
    if (activity.isOver) return true;
    watch(activity, wait);
    return false;
  },
  withdraw: (wait) => unwatch(wait.target, wait),
  onKilled: (wait) => abortIfOwn(wait.target, wait),
  finish(wait) {
    const activity = wait.target;
    wait.actor.trimChainAt(activity);
    if (wait.timedOut) return wait.raise(activityTimeout);
    if (activity.phase !== Phase.Finished) return wait.raise(failureOf);
    return activity.result;
  },
  describe: (wait) => describeActivity(wait.target),
};

/** Start, wait, and cancel at a timeout. */
export const PERFORM: typeof WAIT = {
  ...WAIT,
  expire(wait) {
    const activity = wait.target;
    unwatch(activity, wait);
    wait.wake();
    // An unmatched request leaves now, so that nobody matches it in vain. A message under way is cancelled by the actor,
    // so that if both sides have this deadline, both see a timeout.
    if (activity.startedAt === undefined && !wait.actor.isSuspended) activity.abort();
  },
  finish(wait) {
    if (wait.timedOut && wait.target.phase === Phase.Finished) return wait.target.result;
    if (wait.timedOut) wait.target.cancel();
    return WAIT.finish(wait);
  },
};

/** The blocking form of an activity. */
export function perform<Result>(name: string, activity: Activity<Result>, options?: TimeoutOptions): Op<Result> {
  return operation(activity.runtime, name, PERFORM, activity, undefined, options) as Op<Result>;
}

export const TEST = query<AnyActivity, boolean>('test', (activity, _, actor) => {
  activity.askToStart(actor);
  return activity.isOver;
});
