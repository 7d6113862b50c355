import { checkOptions } from '@sim/platform';
import { perform } from '../activities/waits.js';
import type { Actor } from '../actors/actor.js';
import { IntrusiveQueue, membersFrom } from '../core/intrusive-queue.js';
import type { Op, TimeoutOptions } from '../core/op.js';
import { operation, query } from '../core/operation.js';
import { UsageError } from '../errors.js';
import { Channel, oldestMatch } from './channel.js';
import { deferredGet } from './deferred-get.js';
import { Receive, Send, type Filter, type GetOptions, type PutOptions } from './message.js';
import { checkWaitOptions, GET_KEYS, PUT_KEYS, TIMED_GET_KEYS, TIMED_PUT_KEYS } from '../core/option-keys.js';
import { Phase } from '../activities/phase.js';

const ASK = query<Mailbox<unknown>, unknown, () => unknown>('probe', (_, question) => question());

/**
 * A named meeting point, on no host. A message leaves when a put and a get have met, and both end when it arrives.
 *
 * @example
 * ```ts
 * import { loadPlatform } from '@sim/platform';
 * import { Engine } from '@sim/s4u';
 *
 * const engine = new Engine(loadPlatform('platforms/pair.xml'));
 * const inbox = engine.mailbox<string>('inbox');
 * engine.host('alice').spawn('sender', () => inbox.put('hello', { bytes: 1e6 }));
 * engine.host('bob').spawn('receiver', function* () {
 *   console.log(yield* inbox.get(), engine.now.toFixed(4));
 * });
 * engine.run();
 * ```
 * ```text
 * hello 0.0093
 * ```
 */
export class Mailbox<T = unknown> extends Channel<T> {
  private permanent: Actor | undefined = undefined;
  /** Messages that left for the permanent receiver, arrived or not, and that no get has taken. */
  private unclaimed: IntrusiveQueue<Send<T>> | undefined = undefined;

  /** The permanent receiver that `setReceiver` named, if any. */
  get receiver(): Actor | undefined {
    return this.permanent?.isAlive ? this.permanent : undefined;
  }

  /** Sends, and waits until the message has arrived. At a timeout, the put is cancelled. */
  put(payload: T, options: PutOptions & TimeoutOptions): Op<void> {
    if (this.isPlainPut(options)) return perform('put', new Send(this, payload, options.bytes, undefined));
    checkOptions('put', options, TIMED_PUT_KEYS, this.runtime.engine);
    return perform('put', this.newPut(payload, options), options);
  }

  /** Posts a put, and returns at once. Add `.detach()` if nobody will wait for it. */
  putAsync(payload: T, options: PutOptions): Send<T> {
    if (this.isPlainPut(options)) return new Send(this, payload, options.bytes, undefined).start();
    checkOptions('putAsync', options, PUT_KEYS, this.runtime.engine);
    return this.newPut(payload, options).start();
  }

  /** A put that is not yet started, to give it predecessors. */
  createPut(payload: T, options: PutOptions): Send<T> {
    checkOptions('createPut', options, PUT_KEYS, this.runtime.engine);
    return this.sign(this.newPut(payload, options));
  }

  /** Waits for a message, and gives its payload. At a timeout, the get is cancelled. */
  get(options?: GetOptions & TimeoutOptions): Op<T> {
    const { runtime } = this;
    if (options === undefined && runtime.current !== undefined && !runtime.hasCustomScheduler) return deferredGet(this);
    checkWaitOptions('get', options, TIMED_GET_KEYS, runtime);
    return perform('get', this.newGet(options), options);
  }

  /** Posts a get, and returns at once. */
  getAsync(options?: GetOptions): Receive<T> {
    checkOptions('getAsync', options, GET_KEYS, this.runtime.engine);
    return this.newGet(options).start();
  }

  /** A get that is not yet started, to give it predecessors. */
  createGet(options?: GetOptions): Receive<T> {
    checkOptions('createGet', options, GET_KEYS, this.runtime.engine);
    return this.sign(this.newGet(options));
  }

  /** Names a permanent receiver. While that actor lives, a put that finds no get leaves at once for its host. */
  setReceiver(actor: Actor | undefined): void {
    this.runtime.act('setReceiver', this, () => (this.permanent = actor));
  }

  /** True if a put or a get waits here, or if a message to the permanent receiver is unclaimed. */
  listen(): Op<boolean> {
    return this.ask('listen', () => this.unmatched + (this.unclaimed?.size ?? 0) > 0);
  }

  /** True if the oldest unclaimed message to the permanent receiver has arrived. */
  ready(): Op<boolean> {
    return this.ask('ready', () => this.unclaimed?.first?.isOver ?? false);
  }

  /** True if a get with this filter would find a put; or, with `as: 'put'`, if such a put would find a get. */
  probe(filter: Filter & { readonly as?: 'get' | 'put' } = {}): Op<boolean> {
    checkOptions('probe', filter, { tag: true, accept: true, as: true }, this.runtime.engine);
    return this.ask('probe', () => {
      if (filter.as === 'put') return oldestMatch(this.oldestGet(), filter) !== undefined;
      return (oldestMatch(this.unclaimed?.first, filter) ?? oldestMatch(this.firstPut, filter)) !== undefined;
    });
  }

  /** The puts that no get has taken, in the order in which gets would. */
  waitingPuts(): Op<Send<T>[]> {
    return this.ask('waitingPuts', () => [...(this.unclaimed?.toArray() ?? []), ...membersFrom(this.firstPut)]);
  }

  /** Names the mailbox as error messages and deadlock reports do. */
  toString(): string {
    return `mailbox "${this.name}"`;
  }

  /** Also drops the messages to the permanent receiver that no get has taken, whether or not they have arrived. */
  override clear(): void {
    const { unclaimed } = this;
    const sends = unclaimed?.toArray() ?? [];
    super.clear();
    for (const send of sends) if (!send.peer) unclaimed?.remove(send);
  }

  /** @internal */
  override get isEmpty(): boolean {
    return this.unmatched === 0 && this.unclaimed?.first === undefined;
  }

  /** @internal */
  protected override waiting(): (Send<T> | Receive<T>)[] {
    return [...(this.unclaimed?.toArray() ?? []), ...super.waiting()];
  }

  /** @internal */
  override postGet(receive: Receive<T>): void {
    const send = this.unclaimed && oldestMatch(this.unclaimed.first, receive.extras?.matching);
    if (!send) return super.postGet(receive);
    this.unclaimed?.remove(send);
    this.pair(send, receive);
    if (send.isOver) receive.complete();
    else send.updateFreeze();
  }

  /** @internal */
  override putEnded(send: Send<T>): void {
    if (send.startedAt === undefined) super.putEnded(send);
    else if (send.phase !== Phase.Finished) this.unclaimed?.remove(send);
  }

  /** @internal */
  protected override hold(send: Send<T>): void {
    const { receiver } = this;
    if (!receiver) return super.hold(send);
    (this.unclaimed ??= new IntrusiveQueue()).push(send);
    send.travelTo(receiver.host);
  }

  /** @internal */
  protected carry(send: Send<T>, receive: Receive<T>): void {
    if (!send.isOver) send.travelTo(receive.extras?.matching?.host ?? (receive.receiver as Actor).host);
  }

  private ask<Answer>(name: string, question: () => Answer): Op<Answer> {
    return operation(this.runtime, name, ASK, this as Mailbox<unknown>, question) as Op<Answer>;
  }

  /** The usual put, by an actor and with a size alone, needs none of the work that other options do. */
  private isPlainPut(options: PutOptions | undefined): boolean {
    if (options?.bytes === undefined || Object.getPrototypeOf(options) !== Object.prototype) return false;
    for (const key in options) if (key !== 'bytes') return false;
    return this.runtime.current !== undefined;
  }

  private newPut(payload: T, options: PutOptions): Send<T> {
    if (options?.bytes === undefined) {
      throw new UsageError(`A put on ${this} needs its simulated size, as in put(payload, { bytes: 1000 }).`);
    }
    this.checkPlace(options);
    return new Send(this, payload, options.bytes, options);
  }

  private newGet(options: GetOptions | undefined): Receive<T> {
    this.checkPlace(options);
    return new Receive(this, options);
  }

  /** A callback may be the one to start it, and it then needs its author's host. */
  private sign<Side extends Send<T> | Receive<T>>(side: Side): Side {
    side.ensureExtras().author = this.runtime.current;
    return side;
  }

  private checkPlace(options: GetOptions | undefined): void {
    if (options?.host !== undefined) this.runtime.machines.checkHost('The host', options.host);
    else if (this.runtime.current === undefined) this.refuseNoPlace();
  }

  private refuseNoPlace(): never {
    throw new UsageError(`No actor is running: use ${this} inside an actor, or give putAsync or getAsync a { host }.`);
  }
}
