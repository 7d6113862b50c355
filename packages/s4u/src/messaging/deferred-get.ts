// Servers spend most of their life in a plain `get()`. Its `Receive` would outlive the young generation, and be copied twice
// by the garbage collector. So the operation waits alone, and the `Receive` is made only when something could tell it is missing.
import { Phase } from '../activities/phase.js';
import { PERFORM } from '../activities/waits.js';
import type { Op } from '../core/op.js';
import { operation, type Behaviour, type Operation } from '../core/operation.js';
import type { Channel } from './channel.js';
import { Receive } from './message.js';

/** A blocked `get()` that has no `Receive` yet. */
export type DeferredGet = Operation<Channel<unknown>, undefined>;

const DEFERRED_GET: Behaviour<Channel<unknown>, unknown> = {
  kind: PERFORM.kind,
  begin(get) {
    const channel = get.target;
    const { runtime } = channel;
    if (!channel.isEmpty || runtime.hooks.activityStarted !== undefined || runtime.hooks.actorBlocked !== undefined)
      return PERFORM.begin(get.become(PERFORM, new Receive(channel, undefined)));
    runtime.activitiesStarted++;
    channel.deferredGet = get;
    channel.unmatched++;
    return false;
  },
  withdraw({ target }) {
    (target.oldestGet() as Receive<unknown>).waiter = undefined;
  },
  // It ends as a `PERFORM`.
  finish() {},
  describe: ({ target }) => `the ${target.oldestGet()}`,
};

/** The operation of a get that has no options. Another scheduler than the usual one needs to see the `Receive` first. */
export function deferredGet<T>(channel: Channel<T>): Op<T> {
  return operation(channel.runtime, 'get', DEFERRED_GET, channel as Channel<unknown>, undefined) as Op<T>;
}

/** Makes the `Receive` of a deferred get, as it would be had it started with the operation, but in no queue. */
export function receiveOf(get: DeferredGet): Receive<unknown> {
  const receive = new Receive(get.target, undefined);
  receive.phase = Phase.Started;
  receive.adopt(get.actor);
  receive.waiter = get.become(PERFORM, receive);
  return receive;
}
