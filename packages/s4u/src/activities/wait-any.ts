import type { Behaviour } from '../core/operation.js';
import type { Activity } from './activity.js';
import { unwatch, watch } from './waiters.js';
import { abortIfOwn, describeActivity, timeoutError } from './waits.js';
import type { AnyWait, Watchlist } from './watchlist.js';
import { Phase } from './phase.js';

type AnyActivity = Activity<unknown>;
type AnyBehaviour<Result> = Behaviour<readonly AnyActivity[], Result, Watchlist | undefined>;

const isOver = (activity: AnyActivity): boolean => activity.isOver;

/** Starts the activities. Gives the watchlist that follows them, or else leaves the wait its own copy of them. */
function startAll(wait: AnyWait): Watchlist | undefined {
  const { detail: list, actor } = wait;
  if (list?.follow(wait.target, wait.name)) {
    list.startFresh(actor);
    return list;
  }
  wait.target = [...wait.target];
  for (const activity of wait.target) activity.askToStart(actor);
  return undefined;
}

function watchlistOf(wait: AnyWait): Watchlist | undefined {
  return wait.detail?.waiter === wait ? wait.detail : undefined;
}

function activitiesOf(wait: AnyWait): readonly AnyActivity[] {
  return watchlistOf(wait)?.watched ?? wait.target;
}

function stopWatching(wait: AnyWait): void {
  const list = watchlistOf(wait);
  if (list) list.endWait(wait);
  else for (const activity of wait.target) unwatch(activity, wait);
}

/** The activity that woke the actor may have failed, and begun another try since. */
function takeFirstOver(wait: AnyWait): AnyActivity {
  const list = watchlistOf(wait);
  stopWatching(wait);
  const over = list ? list.firstOver : wait.target.find(isOver);
  return over ?? ((list?.watched ?? wait.target).find((activity) => activity.failure) as AnyActivity);
}

function giveUp(wait: AnyWait): Error {
  const error = timeoutError(wait);
  stopWatching(wait);
  return error;
}

export const TEST_ANY: AnyBehaviour<AnyActivity | undefined> = {
  kind: 'testAny',
  begin(test) {
    const list = startAll(test);
    test.answer = list ? list.firstOver : test.target.find(isOver);
    return true;
  },
  finish(test) {
    const first = test.answer as AnyActivity | undefined;
    if (first) test.detail?.delete(first);
    return first;
  },
};

/** Gives the first that is over, or throws its error. */
export const WAIT_ANY: AnyBehaviour<AnyActivity> = {
  kind: 'waitAny',
  begin(wait) {
    const list = startAll(wait);
    if (list) return list.beginWait(wait);
    if (wait.target.some(isOver)) return true;
    for (const activity of wait.target) watch(activity, wait);
    return false;
  },
  withdraw(wait) {
    const list = watchlistOf(wait);
    // It stays the watchlist's waiter, as its error has yet to describe the members.
    if (list) list.withdraw(wait);
    else stopWatching(wait);
  },
  onKilled(wait) {
    const activities = activitiesOf(wait);
    stopWatching(wait);
    for (const activity of activities) abortIfOwn(activity, wait);
  },
  finish(wait) {
    if (wait.timedOut) return wait.raise(giveUp);
    const first = takeFirstOver(wait);
    if (first.phase === Phase.Finished) {
      wait.detail?.delete(first);
      return first;
    }
    wait.detail?.setAside(first);
    return wait.raise(() => first.failure as Error);
  },
  describe(wait) {
    const list = watchlistOf(wait);
    const [shown, count] = list
      ? [list.firstWatched(3), list.watchedCount]
      : [wait.target.slice(0, 3), wait.target.length];
    return `any of: ${shown.map(describeActivity).join('; ')}${count > 3 ? `; or ${count - 3} more` : ''}`;
  },
};
