import type { Activity } from './activity.js';
import type { AnyActivity } from './any-activity.js';
import { releaseSuccessors } from './dependencies.js';
import { Phase } from './phase.js';

export type EndListener = (activity: Activity<unknown>) => void;

/** Most activities have at most one listener, which then needs no array. */
export type EndListeners = EndListener | EndListener[] | undefined;

export function withListener(listeners: EndListeners, listener: EndListener): EndListeners {
  if (listeners === undefined) return listener;
  if (!Array.isArray(listeners)) return [listeners, listener];
  listeners.push(listener);
  return listeners;
}

/** Calls a listener outside any actor, and adds what it throws to `errors`. */
function call(listener: EndListener, activity: Activity<unknown>, errors?: unknown[]): unknown[] | undefined {
  try {
    activity.runtime.callBack(listener, activity);
  } catch (error) {
    (errors ??= []).push(error);
  }
  return errors;
}

/** Tells an activity's listeners, waiters and successors of its end. If a listener throws, the others are told first. */
export function notifyEnd(activity: Activity<unknown>): void {
  const { runtime, phase, extras, endListeners } = activity;
  // One listener and nothing else, as for each message of a module.
  if (extras === undefined && typeof endListeners === 'function' && runtime.hooks.activityEnded === undefined) {
    activity.endListeners = undefined;
    if (runtime.vetoed.size > 0) runtime.vetoed.delete(activity);
    runtime.callBack(endListeners, activity);
    if (phase === Phase.Finished && activity.extras?.successors) releaseSuccessors(activity);
    return;
  }
  const waiters = extras?.waiters;
  let errors: unknown[] | undefined;
  if (extras !== undefined) extras.waiters = undefined;
  if (!activity.canRetry) activity.endListeners = undefined;
  else if (Array.isArray(endListeners)) activity.endListeners = endListeners.slice();
  if (runtime.vetoed.size > 0) runtime.vetoed.delete(activity);
  try {
    runtime.hooks.activityEnded?.(activity as AnyActivity);
  } catch (error) {
    errors = [error];
  }
  if (waiters) for (const waiter of waiters) waiter.wake();
  if (Array.isArray(endListeners)) for (const listener of endListeners) errors = call(listener, activity, errors);
  else if (endListeners !== undefined) errors = call(endListeners, activity, errors);
  if (phase === Phase.Finished && activity.extras?.successors) releaseSuccessors(activity);
  if (errors) throw errors[0];
}
