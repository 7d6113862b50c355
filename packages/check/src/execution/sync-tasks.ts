import type { Mutex, Request, Semaphore } from '@sim/s4u';
import { Use, type Step } from './step.js';
import type { Task, Thread } from './thread.js';
import type { World } from './world.js';

/** Ends a wait for a mutex. It owes its turn to the last unlock, even if that came before its request. */
function takeMutex(world: World, step: Step, mutex: Mutex): void {
  step.causes.push(world.sync.of(mutex).releases.at(-1) ?? 0);
}

export function noteUnlock(world: World, mutex: Mutex): void {
  world.step.uses(world.numberOf(mutex), Use.Release);
  world.sync.of(mutex).releases.push(world.step.index);
}

/** Notes that the step moves a condition's first waiters to the lines of their mutexes. */
export function noteNotify(world: World, condition: object, count: number): void {
  const { step, sync } = world;
  const history = sync.of(condition);
  step.uses(world.numberOf(condition), Use.Write);
  step.isFickle = history.mutexes.size > 0;
  for (const mutex of history.mutexes) step.uses(mutex, Use.Request);
  history.requests = history.requests.filter((waiter) => waiter.isBlocked && !sync.notifiedAt.has(waiter));
  for (const waiter of history.requests.splice(0, count)) sync.notifiedAt.set(waiter, step.index);
}

export function lockTasks(world: World, { actor }: Thread, request: Request): Task[] {
  const mutex = request.target as Mutex;
  const ask = (step: Step): void => {
    world.tell(() => `asks for ${mutex}`);
    step.uses(world.numberOf(mutex), Use.Request);
    request.begin();
  };
  const take = (step: Step): void => {
    world.tell(() => `locks ${mutex}`);
    takeMutex(world, step, mutex);
    world.controls.proceed(actor);
  };
  return [
    { label: 'lock', run: ask },
    { label: 'end of lock', isEnabled: () => !request.isBlocked, run: take },
  ];
}

export function tryLockTasks(world: World, { actor }: Thread, request: Request): Task[] {
  const mutex = request.target as Mutex;
  const run = (step: Step): void => {
    const holder = world.controls.holderOf(mutex);
    const isFree = !holder || (holder === actor && mutex.isRecursive);
    world.tell(() => `tries ${mutex}, and ${isFree ? 'gets it' : 'fails'}`);
    step.uses(world.numberOf(mutex), Use.TryLock);
    request.begin();
    world.controls.proceed(actor);
  };
  return [{ label: 'tryLock', run }];
}

export function acquireTasks(world: World, { actor }: Thread, request: Request): Task[] {
  const { controls, sync } = world;
  const semaphore = request.target as Semaphore;
  const { requests, releases } = sync.of(semaphore);
  const isTimed = request.timeout !== undefined;
  const ask = (step: Step): void => {
    world.tell(() => `asks for a token of ${semaphore}`);
    step.uses(world.numberOf(semaphore), Use.Request);
    requests.push(request);
    controls.beginUntimed(request);
  };
  /** It would have its token even with one release fewer. */
  const hasSlack = (): boolean =>
    controls.tokensOf(semaphore) > 0 ||
    requests.slice(requests.lastIndexOf(request) + 1).some((later) => !later.isBlocked && !sync.withdrawn.has(later));
  const take = (step: Step): void => {
    world.tell(() => `${request.isBlocked ? 'times out waiting for' : 'takes'} a token of ${semaphore}`);
    step.uses(world.numberOf(semaphore), Use.Take);
    if (!isTimed && !hasSlack()) step.causes.push(...releases);
    if (request.isBlocked) {
      sync.withdrawn.add(request);
      controls.expire(request);
    }
    controls.proceed(actor);
  };
  return [
    { label: 'acquire', run: ask },
    { label: 'end of acquire', isEnabled: () => isTimed || !request.isBlocked, run: take },
  ];
}

export function barrierTasks(world: World, thread: Thread, request: Request): Task[] {
  const arrive = (step: Step): void => {
    world.tell(() => `arrives at ${request.target}`);
    // Arrivals do not commute: the last one is told that it is.
    step.uses(world.numberOf(request.target as object), Use.Write);
    if (request.begin()) thread.wokenAt = step.index;
  };
  const leave = (step: Step): void => {
    world.tell(() => `passes ${request.target}`);
    step.causes.push(thread.wokenAt as number);
    world.controls.proceed(thread.actor);
  };
  return [
    { label: 'barrier', run: arrive },
    { label: 'end of barrier', isEnabled: () => !request.isBlocked, run: leave },
  ];
}

export function conditionTasks(world: World, { actor }: Thread, request: Request): Task[] {
  const { controls, sync } = world;
  const condition = request.target as object;
  const mutex = controls.mutexOf(request);
  const wait = (step: Step): void => {
    world.tell(() => `waits on ${condition}, and unlocks ${mutex}`);
    controls.beginUntimed(request);
    step.uses(world.numberOf(condition), Use.Write);
    noteUnlock(world, mutex);
    sync.of(condition).requests.push(request);
    sync.of(condition).mutexes.add(world.numberOf(mutex));
  };
  const reachDeadline = (step: Step): void => {
    const isNotified = sync.notifiedAt.has(request);
    world.tell(() => `${isNotified ? 'was notified in time' : 'times out'} on ${condition}`);
    step.uses(world.numberOf(condition), Use.Write);
    step.uses(world.numberOf(mutex), Use.Request);
    if (isNotified) return;
    sync.notifiedAt.set(request, step.index);
    controls.expire(request);
  };
  const relock = (step: Step): void => {
    world.tell(() => `locks ${mutex} again, after its wait on ${condition}`);
    step.causes.push(sync.notifiedAt.get(request) as number);
    takeMutex(world, step, mutex);
    controls.proceed(actor);
  };
  return [
    { label: 'wait on a condition', run: wait },
    ...(request.timeout === undefined ? [] : [{ label: 'timeout of a condition', run: reachDeadline }]),
    { label: 'end of a wait on a condition', isEnabled: () => !request.isBlocked, run: relock },
  ];
}
