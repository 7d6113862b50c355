import type { ActivityExtras } from '../activities/extras.js';
import { membersFrom, withMember, withoutMember } from '../core/intrusive-queue.js';
import type { Op } from '../core/op.js';
import { operation, query } from '../core/operation.js';
import { NetworkFailureError } from '../errors.js';
import type { Runtime } from '../run/runtime.js';
import { matchDeferred, startedReceive, type DeferredGet } from './deferred-get.js';
import type { Filter, Receive, Send } from './message.js';

type Posted<Side> = { readonly extras: ActivityExtras | undefined; nextInQueue: Side | undefined };

/** The oldest request of a queue that accepts the filter, and that the filter accepts. */
export function oldestMatch<Side extends Posted<Side>>(
  first: Side | undefined,
  filter: Filter | undefined,
): Side | undefined {
  for (let other = first; other !== undefined; other = other.nextInQueue) {
    const own = other.extras?.matching;
    if (own === undefined && filter === undefined) return other;
    if ((!filter?.accept || filter.accept(own?.tag)) && (!own?.accept || own.accept(filter?.tag))) return other;
  }
  return undefined;
}

const SIZE = query<Channel<unknown>, number>('probe', ({ unmatched }) => unmatched);

/** Where puts and gets meet, oldest first: a mailbox or a message queue. */
export abstract class Channel<T> {
  /** @internal The two lines of unmatched requests are held here: objects of their own would be cache misses. */
  firstPut: Send<T> | undefined = undefined;
  private firstGet: Receive<T> | undefined = undefined;
  /** @internal The only get that waits, if it has no `Receive` yet. */
  deferredGet: DeferredGet | undefined = undefined;
  /** @internal */
  unmatched = 0;
  /** @internal Where the network model found the path of the last message. */
  lastPath = 0;

  /** @internal */
  constructor(
    /** @internal */
    readonly runtime: Runtime,
    /** The name given to the engine, or a number such as `#1` if none was given. */
    readonly name: string,
  ) {}

  /** How many unmatched puts and gets wait here. */
  size(): Op<number> {
    return operation(this.runtime, 'size', SIZE, this as Channel<unknown>, undefined);
  }

  /** Drops the puts and gets that wait here. Each one fails, and whoever waits for it gets a `NetworkFailureError`. */
  clear(): void {
    this.runtime.act('change', this, () => {
      for (const side of this.waiting())
        side.fail(() => new NetworkFailureError(`The ${side} was dropped by clear().`));
    });
  }

  /** Names the mailbox or the message queue as error messages and deadlock reports do. */
  abstract toString(): string;

  /** @internal Nothing waits here. */
  get isEmpty(): boolean {
    return this.unmatched === 0;
  }

  /** @internal The head of the line of unmatched gets. */
  oldestGet(): Receive<T> | undefined {
    const { deferredGet } = this;
    if (deferredGet === undefined) return this.firstGet;
    this.deferredGet = undefined;
    return (this.firstGet = withMember(
      undefined,
      startedReceive(this as Channel<unknown>, deferredGet.actor) as Receive<T>,
    ));
  }

  /** @internal */
  /* @noinline */
  postPut(send: Send<T>): void {
    const { deferredGet, runtime } = this;
    const isPlain = send.extras === undefined && runtime.hooks.messageMatched === undefined;
    if (deferredGet !== undefined && isPlain && !runtime.hasSuspendedActors) {
      this.deferredGet = undefined;
      this.unmatched--;
      return matchDeferred(send as Send<unknown>, deferredGet);
    }
    const receive = oldestMatch(this.oldestGet(), send.extras?.matching);
    if (receive === undefined) return this.hold(send);
    this.removeGet(receive);
    this.pair(send, receive);
    this.carry(send, receive);
  }

  /** @internal */
  postGet(receive: Receive<T>): void {
    const send = oldestMatch(this.firstPut, receive.extras?.matching);
    if (send === undefined) {
      this.firstGet = withMember(this.oldestGet(), receive);
      this.unmatched++;
      return;
    }
    this.removePut(send);
    this.pair(send, receive);
    this.carry(send, receive);
  }

  /** @internal A put that no get has taken is over. */
  putEnded(send: Send<T>): void {
    this.removePut(send);
  }

  /** @internal */
  removeGet(receive: Receive<T>): void {
    if (receive.previousInQueue === undefined) return;
    this.firstGet = withoutMember(this.firstGet as Receive<T>, receive);
    this.unmatched--;
  }

  /** @internal The puts and gets that nobody has taken. */
  protected waiting(): (Send<T> | Receive<T>)[] {
    return [...membersFrom(this.firstPut), ...membersFrom(this.oldestGet())];
  }

  /** @internal Keeps a put that found no get. */
  protected hold(send: Send<T>): void {
    this.firstPut = withMember(this.firstPut, send);
    this.unmatched++;
  }

  /** @internal */
  protected pair(send: Send<T>, receive: Receive<T>): void {
    send.peer = receive;
    receive.peer = send;
    receive.value = send.payload;
    receive.startedAt = send.startedAt ??= this.runtime.date;
    this.runtime.hooks.messageMatched?.(send as Send<unknown>, receive as Receive<unknown>);
  }

  /** @internal Takes a matched message to its end. */
  protected abstract carry(send: Send<T>, receive: Receive<T>): void;

  private removePut(send: Send<T>): void {
    if (send.previousInQueue === undefined) return;
    this.firstPut = withoutMember(this.firstPut as Send<T>, send);
    this.unmatched--;
  }
}
