import { NoRouteError } from '@sim/platform';
import { Activity, type ActivityOptions } from '../activities/activity.js';
import { Flow, keepRate, type FlowOptions } from '../activities/flow.js';
import type { Actor } from '../actors/actor.js';
import { NetworkFailureError, UsageError } from '../errors.js';
import type { Host } from '../machines/host.js';
import type { Channel } from './channel.js';
import { matchedReceive } from './deferred-get.js';
import { Phase } from '../activities/phase.js';

/** A put and a get match only if each accepts the other's `tag`. */
export interface Filter {
  /** Anything, for the other side's `accept` to look at. */
  readonly tag?: unknown;
  /** Receives the other side's `tag`, and returns true to allow the match. By default, every tag is accepted. */
  accept?(tag: unknown): boolean;
}

/** How to receive. */
export interface GetOptions extends FlowOptions, Filter {
  /** Where this side is, if not on the caller's host. It is needed outside an actor. */
  readonly host?: Host;
}

/** How to send. */
export interface PutOptions extends GetOptions {
  /** The simulated size, which has nothing to do with the payload. */
  readonly bytes: number;
}

/** Copies the options that are read later, if there are any: the caller may reuse its object. */
function keepMatching(side: Activity<unknown>, options: GetOptions): void {
  if (options.tag === undefined && !options.accept && !options.host) return;
  side.ensureExtras().matching = { tag: options.tag, accept: options.accept, host: options.host };
}

/** The sending side of a message. It carries the flow, and both sides finish together. */
export class Send<T> extends Flow {
  /** @internal */
  peer: Receive<T> | undefined = undefined;
  /** @internal In place of `peer`: the actor whose deferred get it has met. */
  getter: Actor | undefined = undefined;
  /** @internal */
  previousInQueue: Send<T> | undefined = undefined;
  /** @internal */
  nextInQueue: Send<T> | undefined = undefined;
  /** Who posted it, once it is detached. Detached puts are too common to keep this in `extras`. */
  private formerOwner: Actor | undefined = undefined;

  /** @internal */
  constructor(
    /** The mailbox or the message queue. */
    readonly channel: Channel<T>,
    /** The value that the receiver gets. It is handed over without being copied. */
    readonly payload: T,
    bytes: number,
    options: GetOptions | undefined,
  ) {
    super(channel.runtime, bytes, options);
    if (options != null) keepMatching(this, options);
  }

  /** The actor that posted it, even if it was then detached. */
  get sender(): Actor | undefined {
    return this.starter ?? this.formerOwner ?? this.extras?.author;
  }

  /** Always `'send'`, which tells a put from the other activities. */
  get kind(): 'send' {
    return 'send';
  }

  /** The `tag` option of the put, which the `accept` function of a get examines. */
  get tag(): unknown {
    return this.extras?.matching?.tag;
  }

  /** The get that it was matched with. */
  get receive(): Receive<T> | undefined {
    const { getter } = this;
    this.getter = undefined;
    if (getter !== undefined) this.peer = matchedReceive(this as Send<unknown>, getter) as Receive<T>;
    return this.peer;
  }

  toString(): string {
    const route = this.from ? ` from ${this.from.name} to ${this.to?.name}` : '';
    return `put on ${this.channel}${route}`;
  }

  /** @internal */
  override get pathGuess(): number {
    return this.channel.lastPath;
  }

  /** @internal */
  override set pathGuess(path: number) {
    this.channel.lastPath = path;
  }

  /** @internal */
  override get isFrozen(): boolean {
    return super.isFrozen || (this.peer?.isFrozen ?? false);
  }

  /** @internal */
  launch(): void {
    this.channel.postPut(this);
  }

  /** @internal Leaves for a host. Any error is for those who wait: the caller may be either side. */
  travelTo(destination: Host): void {
    const { peer } = this;
    const matching = this.extras?.matching;
    if (peer?.extras && peer.extras.rateLimit < this.rateLimit) this.ensureExtras().rateLimit = peer.extras.rateLimit;
    try {
      this.depart(matching?.host ?? (this.sender as Actor).host, destination);
    } catch (error) {
      // A missing route is found deep in the engine. Made anew in the wait, its error has the user's line.
      this.fail(() => (error instanceof NoRouteError ? withPresentStack(error) : (error as Error)));
    }
    const hasBothActors = this.starter !== undefined && (this.getter ?? peer?.starter) !== undefined;
    if (!hasBothActors || matching?.host || peer?.extras?.matching?.host) this.dependOnHosts();
  }

  /** @internal */
  override followOwner(): void {
    this.dependOnHosts();
  }

  /** @internal */
  protected override disown(caller: Actor | undefined): void {
    this.formerOwner = this.sender ?? caller;
    super.disown(caller);
    this.dependOnHosts();
  }

  /** @internal */
  protected override release(): void {
    const { getter } = this;
    super.release();
    if (getter !== undefined && this.phase === Phase.Finished && this.runtime.hooks.activityEnded === undefined)
      return getter.operation?.wake();
    const peer = this.receive;
    if (peer === undefined) this.channel.putEnded(this);
    else if (this.phase === Phase.Finished) peer.complete();
    else peer.fail(this.extras?.makeError ?? (() => new NetworkFailureError(`The ${this} ${lossOf(this, 'sender')}.`)));
  }
}

/** The receiving side of a message. Waiting for it gives the payload. */
export class Receive<T> extends Activity<T> {
  /** @internal */
  peer: Send<T> | undefined = undefined;
  /** @internal The payload of the peer, which is seldom still in cache when the receiver wakes. */
  value: T | undefined = undefined;
  /** @internal */
  previousInQueue: Receive<T> | undefined = undefined;
  /** @internal */
  nextInQueue: Receive<T> | undefined = undefined;

  /** @internal */
  constructor(
    /** The mailbox or the message queue. */
    readonly channel: Channel<T>,
    options: (GetOptions & ActivityOptions) | undefined,
  ) {
    super(channel.runtime, options);
    if (options == null) return;
    keepMatching(this, options);
    keepRate(this, options);
  }

  /** The actor that posted it. */
  get receiver(): Actor | undefined {
    return this.starter ?? this.extras?.author;
  }

  /** Always `'receive'`, which tells a get from the other activities. */
  get kind(): 'receive' {
    return 'receive';
  }

  get amount(): number {
    return this.peer?.bytes ?? 0;
  }

  /** The put that it was matched with, which tells the sender and the size. */
  get send(): Send<T> | undefined {
    return this.peer;
  }

  /** The value that was received. Read it only after the get has finished. */
  get payload(): T {
    if (this.phase === Phase.Finished) return this.result;
    throw this.error ?? new UsageError(`The ${this} has no payload yet: yield* its wait() first.`);
  }

  override get remaining(): number {
    return this.peer ? this.peer.remaining : super.remaining;
  }

  override get speed(): number {
    return this.peer ? this.peer.speed : super.speed;
  }

  toString(): string {
    return `get on ${this.channel}`;
  }

  /** @internal */
  override get result(): T {
    return this.value as T;
  }

  /** @internal */
  launch(): void {
    this.channel.postGet(this);
  }

  /** @internal */
  override updateFreeze(): void {
    this.peer?.updateFreeze();
  }

  /** @internal */
  override followOwner(): void {
    this.peer?.dependOnHosts();
  }

  /** @internal */
  protected override disown(): void {
    throw new UsageError(`The ${this} cannot be detached: nobody would get its payload.`);
  }

  /** @internal */
  protected override release(): void {
    const { peer } = this;
    if (peer === undefined) this.channel.removeGet(this);
    else if (!peer.isOver) peer.fail(() => new NetworkFailureError(`The ${peer} ${lossOf(this, 'receiver')}.`));
  }
}

function withPresentStack(error: Error): Error {
  Error.captureStackTrace?.(error, withPresentStack);
  return error;
}

function lossOf({ owner }: Activity<unknown>, role: string): string {
  if (owner && !owner.host.isOn) return `failed: ${owner.host} is off`;
  return owner && !owner.isAlive ? `failed: its ${role} has ended` : `was cancelled by its ${role}`;
}
