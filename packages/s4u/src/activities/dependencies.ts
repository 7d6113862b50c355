import { UsageError } from '../errors.js';
import type { Activity } from './activity.js';
import type { AnyActivity } from './any-activity.js';
import { checkActivity } from './check-activity.js';
import { Phase } from './phase.js';

function areLinked(before: Activity<unknown>, after: Activity<unknown>): boolean {
  const successors = before.extras?.successors ?? [];
  const predecessors = after.extras?.predecessors ?? [];
  // A fork or a join may be very wide, but seldom both at once.
  return successors.length < predecessors.length ? successors.includes(after) : predecessors.includes(before);
}

export function addDependency(before: Activity<unknown>, after: Activity<unknown>): void {
  checkActivity('A successor', after);
  if (before === after) throw new UsageError(`The ${before} cannot be its own successor.`);
  if (areLinked(before, after)) throw new UsageError(`The ${after} is already a successor of the ${before}.`);
  if (after.phase !== Phase.Inited && after.phase !== Phase.Starting) {
    throw new UsageError(`The ${after} has already started: give it its predecessors before that.`);
  }
  const [earlier, later] = [before.ensureExtras(), after.ensureExtras()];
  if (before.phase === Phase.Finished && !earlier.successors) earlier.hasReleasedSuccessors = true;
  (earlier.successors ??= []).push(after);
  (later.predecessors ??= []).push(before);
  if (!earlier.hasReleasedSuccessors) later.unfinishedPredecessors++;
}

export function removeDependency(before: Activity<unknown>, after: Activity<unknown>): void {
  if (!areLinked(before, after)) throw new UsageError(`The ${after} is not a successor of the ${before}.`);
  const [earlier, later] = [before.ensureExtras(), after.ensureExtras()];
  earlier.successors = earlier.successors?.filter((other) => other !== after);
  later.predecessors = later.predecessors?.filter((other) => other !== before);
  if (!earlier.hasReleasedSuccessors && --later.unfinishedPredecessors === 0) after.tryToStart();
}

/** Starts the successors that waited only for this one. A chain that ends at once is walked, not recursed into. */
export function releaseSuccessors(finished: Activity<unknown>): void {
  const queue = finished.runtime.finishedPredecessors;
  if (queue.push(finished) > 1) return;
  try {
    for (const activity of queue) {
      const extras = activity.ensureExtras();
      if (extras.hasReleasedSuccessors) continue;
      extras.hasReleasedSuccessors = true;
      const freed = extras.successors?.filter((successor) => --successor.ensureExtras().unfinishedPredecessors === 0);
      for (const successor of freed ?? []) startSuccessor(successor);
    }
  } finally {
    queue.length = 0;
  }
}

function startSuccessor(successor: Activity<unknown>): void {
  if (successor.phase !== Phase.Inited) return successor.tryToStart();
  // A put or a get belongs to the actor that made it, and ends with that actor.
  const { author } = successor.ensureExtras();
  if (author?.isAlive !== false) successor.askToStart(author);
}

/** Refuses a start. A listener that then gives the activity a place is not called again from inside itself. */
export function veto(activity: Activity<unknown>): void {
  const { vetoed, hooks } = activity.runtime;
  const extras = activity.ensureExtras();
  vetoed.add(activity);
  if (!hooks.activityVetoed || extras.isBeingVetoed) return;
  extras.isBeingVetoed = true;
  try {
    hooks.activityVetoed(activity as AnyActivity);
  } finally {
    extras.isBeingVetoed = false;
  }
}
