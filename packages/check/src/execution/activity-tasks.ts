import type { Activity, Request } from '@sim/s4u';
import { isMessage } from './activity-ledger.js';
import { Use } from './step.js';
import type { Task, Thread } from './thread.js';
import { describeActivity, describeOutcome } from './words.js';
import type { World } from './world.js';

type AnyActivity = Activity<unknown>;

/** The steps of a wait, a test, a wait-any or a test-any: a start for each activity that needs one, then the outcome. */
export function activityTasks(world: World, thread: Thread, request: Request): Task[] {
  const activities = [request.target as AnyActivity | AnyActivity[]].flat();
  // The blocking form of an activity, such as `get`, has just made it.
  const isBlockingForm = request.kind === 'wait' && request.name !== 'wait';
  const starts = activities
    .filter((activity) => !thread.started.has(activity))
    .map((activity) => startTask(world, thread, activity, isBlockingForm));
  return [...starts, outcomeTask(world, thread, request, activities, isBlockingForm)];
}

export function describeStart(activity: AnyActivity): string {
  return `${isMessage(activity) ? 'posts' : 'starts'} the ${describeActivity(activity)}`;
}

function startTask(world: World, thread: Thread, activity: AnyActivity, isNew: boolean): Task {
  thread.started.add(activity);
  return {
    label: `start of a ${activity.kind}`,
    run(step) {
      world.tell(() => (activity.state === 'INITED' ? describeStart(activity) : `turns to the ${activity}`));
      // Nothing tells whether another actor starts this one too.
      if (isNew || isMessage(activity)) world.activities.noteStart(activity);
      else step.isGlobal = true;
      thread.open.add(activity);
      world.controls.start(activity, thread.actor);
    },
  };
}

function outcomeTask(
  world: World,
  thread: Thread,
  request: Request,
  activities: readonly AnyActivity[],
  isBlockingForm: boolean,
): Task {
  const { activities: ledger, controls } = world;
  const { kind, timeout } = request;
  const isTest = kind === 'test' || kind === 'testAny';
  const isTimed = timeout !== undefined;
  const mustWait = !isTest && !isTimed;
  const describeAll = (): string =>
    activities.length > 1 ? `${activities.length} activities` : `the ${activities[0]}`;

  function giveUp(): void {
    if (kind === 'testAny') controls.narrow(request, []);
    world.tell(() => (isTest ? `tests ${describeAll()}: not over` : `times out waiting for ${describeAll()}`));
    if (isTest) return void request.begin();
    controls.expire(request);
    if (!isBlockingForm) return;
    // At once, as no message can end between a timeout and the cancel that goes with it.
    world.force(() => activities[0].cancel());
    thread.open.delete(activities[0]);
  }

  function take(activity: AnyActivity): void {
    if (kind === 'waitAny' || kind === 'testAny') controls.narrow(request, [activity]);
    ledger.finish(activity);
    thread.open.delete(activity);
    world.tell(() => describeOutcome(activity));
    request.begin();
  }

  return {
    label: request.name,
    isEnabled: mustWait ? () => activities.some((activity) => ledger.isReady(activity)) : undefined,
    run(step) {
      const use = !isTimed ? Use.Finish : isBlockingForm ? Use.Write : Use.Poll;
      for (const activity of activities) ledger.noteUse(activity, use);
      const ready = activities.filter((activity) => ledger.isReady(activity));
      if (mustWait) step.needs = ready.map((activity) => ledger.readiedBy(activity));
      const mayGiveUp =
        ready.length === 0 || kind === 'testAny' || (isTimed && !ready.some((activity) => ledger.isOver(activity)));
      const chosen = ready.at(world.fork(ready.length + (mayGiveUp ? 1 : 0)));
      if (chosen) take(chosen);
      else giveUp();
      controls.proceed(thread.actor);
    },
  };
}
