import type { Actor, Request, RequestKind } from '@sim/s4u';
import { activityTasks } from './activity-tasks.js';
import { Use, type Step } from './step.js';
import { acquireTasks, barrierTasks, conditionTasks, lockTasks, tryLockTasks } from './sync-tasks.js';
import type { Task, Thread } from './thread.js';
import { nameOf } from './words.js';
import type { World } from './world.js';

function sleepTasks(world: World, { actor }: Thread, request: Request): Task[] {
  const run = (): void => {
    world.tell(() => (request.kind === 'sleep' ? 'sleeps' : 'yields'));
    if (!world.controls.beginUntimed(request)) world.controls.expire(request);
    world.controls.proceed(actor);
  };
  return [{ label: request.name, run }];
}

function pauseTasks(world: World, { actor }: Thread, request: Request): Task[] {
  const pause = (step: Step): void => {
    world.tell(() => 'pauses');
    step.isGlobal = true;
    request.begin();
  };
  const goOn = (): void => {
    world.tell(() => 'goes on');
    world.controls.proceed(actor);
  };
  return [
    { label: 'pause', run: pause },
    { label: 'end of pause', run: goOn },
  ];
}

function joinTasks(world: World, { actor }: Thread, request: Request): Task[] {
  const other = request.target as Actor;
  const isTimed = request.timeout !== undefined;
  const end = (): number | undefined => world.threads.get(other)?.endedAt;
  const run = (step: Step): void => {
    const endedAt = end();
    world.tell(() => `${endedAt === undefined ? 'times out joining' : 'joins'} ${nameOf(other)}`);
    if (isTimed) step.uses(world.numberOf(other), Use.Read);
    else step.causes.push(endedAt as number);
    if (endedAt === undefined) world.controls.expire(request);
    else request.begin();
    world.controls.proceed(actor);
  };
  return [{ label: 'join', isEnabled: () => isTimed || end() !== undefined, run }];
}

function lookTasks(world: World, { actor }: Thread, request: Request): Task[] {
  const { activities } = world;
  const run = (step: Step): void => {
    world.tell(() => `calls ${request.name}() on ${request.target}`);
    step.uses(world.numberOf(request.target as object), Use.Read);
    // It asks whether a message to the permanent receiver has arrived, and one can as soon as it has left.
    for (const put of request.name === 'ready' ? activities.loosePuts(request.target) : []) {
      if (activities.isReady(put)) activities.finish(put);
    }
    request.begin();
    world.controls.proceed(actor);
  };
  return [{ label: request.name, run }];
}

/** For each kind of yielded operation, what makes its steps. The last one runs the actor's code on. */
export const REQUEST_TASKS: Record<RequestKind, (world: World, thread: Thread, request: Request) => Task[]> = {
  sleep: sleepTasks,
  yield: sleepTasks,
  pause: pauseTasks,
  join: joinTasks,
  wait: activityTasks,
  waitAny: activityTasks,
  test: activityTasks,
  testAny: activityTasks,
  probe: lookTasks,
  count: lookTasks,
  lock: lockTasks,
  tryLock: tryLockTasks,
  acquire: acquireTasks,
  barrier: barrierTasks,
  conditionWait: conditionTasks,
};
