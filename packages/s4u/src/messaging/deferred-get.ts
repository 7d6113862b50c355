// Most gets are plain blocking ones, whose `Receive` nobody ever sees. It would slow each message, and the garbage collector
// would have to move one for each waiting server. So the operation waits alone, first in its mailbox and then on the put
// that it has met. The `Receive` is made only when something could tell that it is missing.
import { Phase } from '../activities/phase.js';
import { PERFORM } from '../activities/waits.js';
import type { Actor } from '../actors/actor.js';
import type { Op } from '../core/op.js';
import { operation, type Behaviour, type Operation } from '../core/operation.js';
import type { Channel } from './channel.js';
import { Receive, type Send } from './message.js';

/** A blocked `get()` that has no `Receive`, and has met no put. */
export type DeferredGet = Operation<Channel<unknown>, undefined>;

/** With a `Receive`, the operation goes on as a `PERFORM`. */
function deferring<Target>(
  receiveOf: (target: Target) => Receive<unknown> | undefined,
): Pick<Behaviour<Target, unknown>, 'kind' | 'withdraw' | 'describe'> {
  return {
    kind: PERFORM.kind,
    withdraw: ({ target }) => void ((receiveOf(target) as Receive<unknown>).waiter = undefined),
    describe: ({ target }) => `the ${receiveOf(target)}`,
  };
}

const UNMATCHED: Behaviour<Channel<unknown>, unknown> = {
  ...deferring((channel) => channel.oldestGet()),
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
  finish() {},
};

const MATCHED: Behaviour<Send<unknown>, unknown> = {
  ...deferring((send) => send.receive),
  begin: () => false,
  makeActivity: ({ target }) => void target.receive,
  finish: ({ target }) => target.payload,
};

/** The operation of a get that has no options. Another scheduler than the usual one needs to see the `Receive` first. */
export function deferredGet<T>(channel: Channel<T>): Op<T> {
  return operation(channel.runtime, 'get', UNMATCHED, channel as Channel<unknown>, undefined) as Op<T>;
}

/** Pairs a put with a deferred get, and sends it on its way. */
export function matchDeferred(send: Send<unknown>, get: DeferredGet): void {
  get.become(MATCHED, send);
  send.getter = get.actor;
  send.travelTo(get.actor.host);
}

/** Makes the `Receive` of an actor's deferred get, as it would be had it started with the operation, but in no queue. */
export function startedReceive(channel: Channel<unknown>, actor: Actor): Receive<unknown> {
  const receive = new Receive(channel, undefined);
  receive.phase = Phase.Started;
  receive.waiter = (actor.operation as Operation<unknown, undefined>).become(PERFORM, receive);
  receive.adopt(actor);
  return receive;
}

/** Makes the `Receive` of the deferred get that a put has met, whether or not the get is over. */
export function matchedReceive(send: Send<unknown>, getter: Actor): Receive<unknown> {
  const { operation: get } = getter;
  const isWaiting = get?.target === send && get.isBlocked && get.name === 'get';
  const receive = isWaiting ? startedReceive(send.channel, getter) : new Receive(send.channel, undefined);
  receive.peer = send;
  receive.value = send.payload;
  receive.startedAt = send.startedAt;
  if (!isWaiting) {
    receive.starter = getter;
    receive.phase = Phase.Finished;
    receive.endedAt = send.endedAt;
  }
  return receive;
}
