import type { Actor, Host, Op, Semaphore } from '@sim/s4u';
import { copyOf } from '../data/payload.js';
import { MpiError, standardName, withLongStack, type MpiErrorCode } from '../errors.js';
import type { JobState } from '../job-state.js';
import type { Call } from '../observers/observer.js';
import { NO_OVERHEADS, overheadsOn, secondsFor, type Overheads } from '../overheads.js';
import type { Window } from '../window.js';
import { errorOf, hasError } from './failures.js';
import { isDetached, match, postReceive, postSend } from './matching.js';
import { PostQueue } from './post-queue.js';
import type { Post } from './post.js';
import { Start } from './start.js';

const POSTS_DESCRIBED = 3;

function newCall(name: string, method: string | undefined): Call {
  return { name, method, posts: undefined, requests: undefined, collective: undefined };
}

const itself = (post: Post): Post => post;

/** How many posts a wait for all of them must still see complete. A failure ends that wait at once. */
function countMissing(posts: readonly Post[]): number {
  let missing = 0;
  for (let i = 0; i < posts.length; i++) {
    const post = posts[i];
    if (!post.isComplete) missing++;
    else if (post.failure !== undefined && !post.isClosed) return 0;
  }
  return missing;
}

/** One rank's end of the message layer: its queues, its overheads, and its waits. */
export class Endpoint {
  actor!: Actor;
  /** `lost` is killed, or ended by an error. */
  state: 'running' | 'ended' | 'lost' = 'running';
  /** The program's latest call. */
  call = newCall('init', undefined);
  /** The unmatched sends to this rank. */
  readonly sends = new PostQueue();
  readonly receives = new PostQueue();
  /** A probe that has stopped polling, until the next send comes. */
  idleProbe: Post | undefined = undefined;
  lossesSeen = 0;
  windows: Set<Window> | undefined = undefined;
  /** When its present run of free, failed polls began, and when the last one ended. */
  pollingSince = 0;
  lastPollDate = -1;
  private hostOverheads: Overheads;
  private readonly semaphore: Semaphore;
  private awaited: Post | readonly Post[] | undefined = undefined;
  /** How many more of the awaited posts must complete before it wakes. */
  private missing = 0;

  constructor(
    readonly job: JobState,
    readonly rank: number,
    private host: Host,
  ) {
    this.hostOverheads = overheadsOn(host, job.overheads);
    this.semaphore = job.engine.semaphore(0, { name: 'MPI' }).describeWaitsWith(() => this.describeWait());
  }

  get overheads(): Overheads {
    return this.actor.host === this.host ? this.hostOverheads : this.followMigration();
  }

  /** Starts a call of the program's. Errors in its arguments then bear its name. */
  begin(name: string, method?: string): Call {
    if (this.job.engine.currentActor !== this.actor) this.refuseCaller(name);
    if (this.job.isObserved) return (this.call = newCall(name, method));
    // Only observers keep a call.
    const { call } = this;
    call.name = name;
    call.method = method;
    call.requests = call.collective = undefined;
    return call;
  }

  private followMigration(): Overheads {
    return (this.hostOverheads = overheadsOn((this.host = this.actor.host), this.job.overheads));
  }

  private refuseCaller(name: string): never {
    const caller = this.job.engine.currentActor;
    const problem = `only the rank's own actor may make its calls, but this one comes from ${caller ?? 'no actor'}.`;
    throw new MpiError('InvalidArgument', this.rank, standardName(name), problem);
  }

  /** Makes the steps of the call that has begun an operation for the program to `yield*`. */
  perform<T>(steps: Op<T>): Op<T> {
    const { job, call } = this;
    return job.engine.operation(call.method ?? call.name, job.isObserved ? this.observed(call, steps) : steps);
  }

  misuse(code: MpiErrorCode, problem: string): MpiError {
    return withLongStack(() => new MpiError(code, this.rank, standardName(this.call.name), problem));
  }

  /** Pays the overhead, and posts. A persistent send pays like a blocking one. */
  start(post: Post, isBlocking: boolean): Op<Post> {
    return new Start(post, isBlocking, itself);
  }

  /** A receive has no overhead, so it is posted with no wait. */
  startReceive(post: Post): Post {
    this.announce(post, false);
    this.post(post);
    return post;
  }

  /** A blocking send or receive. It does what `start` and `wait` do in one generator, as it is the commonest call. */
  *transfer<T>(post: Post, result: (post: Post) => T): Op<T> {
    const before = this.announce(post, true);
    if (before > 0) yield* this.actor.sleep(before);
    this.post(post);
    if (!post.isComplete) yield* this.blockOn(post);
    const after = this.overheadOfClosing(post);
    if (after > 0) yield* this.actor.sleep(after);
    this.closeOrThrow(post);
    return result(post);
  }

  /** A sendrecv whose two peers are the caller takes no time. */
  *copyToSelf(send: Post, receive: Post): Op<void> {
    send.hasArrived = true;
    send.complete();
    match(send, receive, false);
    this.closeOrThrow(receive);
  }

  *wait(post: Post): Op<void> {
    if (post.isClosed) return;
    if (this.job.isObserved) this.announceWait([post]);
    if (!post.isComplete) yield* this.blockOn(post);
    const overhead = this.overheadOfClosing(post);
    if (overhead > 0) yield* this.actor.sleep(overhead);
    this.closeOrThrow(post);
  }

  /** Closes them all, but ends early if one fails. It blocks once, and then sleeps what is left of the overheads. */
  *waitAll(posts: readonly Post[]): Op<void> {
    const { engine, isObserved } = this.job;
    const start = engine.now;
    if (isObserved) this.announceWait(posts);
    const missing = countMissing(posts);
    if (missing > 0) {
      yield* this.beginWait(posts, missing);
      this.endWait(posts);
    }
    if (this.overheads.or.length > 0) {
      const left = this.endOfOverheads(posts, start) - engine.now;
      if (left > 0) yield* this.actor.sleep(left);
    }
    this.closeAllOrThrow(posts);
  }

  /** Waits until the post is complete, and leaves it open. */
  blockOn(post: Post): Op<unknown> {
    post.waiter = this;
    this.awaited = post;
    this.missing = 1;
    return this.semaphore.acquire();
  }

  /** Waits until so many more of the posts are complete, or one fails, and leaves them open. */
  *blockOnSome(posts: readonly Post[], wanted: number): Op<void> {
    yield* this.beginWait(posts, wanted);
    this.endWait(posts);
  }

  /** An awaited post is complete. */
  notify(post: Post): void {
    post.waiter = undefined;
    if (this.missing === 0 || (--this.missing > 0 && !post.failure)) return;
    this.missing = 0;
    this.awaited = undefined;
    this.semaphore.release();
  }

  /** Tells the observers of a post that is about to be made, and gives its overhead. */
  announce(post: Post, isBlocking: boolean): number {
    if (post.isNull) return 0;
    if (this.job.isObserved) this.announcePost(post, isBlocking);
    return post.isSend && this.hasOverheads() ? this.overheadOfSending(post, isBlocking) : 0;
  }

  /** Makes a post whose overhead has been paid. */
  post(post: Post): void {
    if (post.isNull) post.complete();
    else if (post.isSend) postSend(post);
    else postReceive(post);
  }

  /** False if no message costs the rank any time on its present host. */
  hasOverheads(): boolean {
    return this.overheads !== NO_OVERHEADS;
  }

  private beginWait(posts: readonly Post[], wanted: number): Op<unknown> {
    for (let i = 0; i < posts.length; i++) if (!posts[i].isComplete) posts[i].waiter = this;
    this.awaited = posts;
    this.missing = wanted;
    return this.semaphore.acquire();
  }

  private endWait(posts: readonly Post[]): void {
    for (let i = 0; i < posts.length; i++) if (posts[i].waiter === this) posts[i].waiter = undefined;
  }

  private announcePost(post: Post, isBlocking: boolean): void {
    for (const observer of this.job.observers) observer.posting?.(post, isBlocking);
  }

  private announceWait(posts: readonly Post[]): void {
    for (const observer of this.job.observers) observer.awaiting?.(this, posts);
  }

  private announceClosed(post: Post): void {
    for (const observer of this.job.observers) observer.closed?.(post);
  }

  private overheadOfSending(send: Post, isBlocking: boolean): number {
    const { os, ois } = this.overheads;
    if (!isBlocking) return secondsFor(ois, send.bytes);
    return send.mode === 'synchronous' || isDetached(send) ? secondsFor(os, send.bytes) : 0;
  }

  private overheadOfClosing(post: Post): number {
    if (!this.hasOverheads()) return 0;
    const { isSend, partner, failure } = post;
    return isSend || failure || !partner?.isDetached ? 0 : secondsFor(this.overheads.or, partner.bytes);
  }

  /** When a rank that pays for each message in turn, as they come, has paid for the last. */
  private endOfOverheads(posts: readonly Post[], start: number): number {
    const received = posts.filter((post) => post.isComplete && !post.isClosed && !post.isSend);
    let date = start;
    for (const post of received.sort((a, b) => a.endDate - b.endDate)) {
      date = Math.max(date, post.endDate) + this.overheadOfClosing(post);
    }
    return date;
  }

  private close(post: Post): void {
    post.isClosed = true;
    // The sender may now reuse its array. Most sends are matched before this, and need no copy of their own.
    if (post.isSend && post.queue !== undefined) post.data = copyOf(post.data);
    if (this.job.isObserved) this.announceClosed(post);
  }

  private closeOrThrow(post: Post): void {
    this.close(post);
    if (hasError(post)) throw errorOf(post, this);
  }

  /** Closes those that are complete, and then throws the first error. */
  private closeAllOrThrow(posts: readonly Post[]): void {
    let error: Error | undefined;
    for (let i = 0; i < posts.length; i++) {
      const post = posts[i];
      if (!post.isComplete || post.isClosed) continue;
      this.close(post);
      if (hasError(post)) error ??= errorOf(post, this);
    }
    if (error) throw error;
  }

  private *observed<T>(call: Call, steps: Op<T>): Op<T> {
    const { observers } = this.job;
    this.call = call;
    for (const observer of observers) observer.callStarted?.(this, call);
    try {
      return yield* steps;
    } finally {
      for (const observer of observers) observer.callEnded?.(this, call);
    }
  }

  private describeWait(): string {
    const open = [this.awaited ?? []].flat().filter((post) => !post.isComplete);
    const more = open.length > POSTS_DESCRIBED ? ` and ${open.length - POSTS_DESCRIBED} more` : '';
    const absent = open[0]?.collective?.describeAbsent() ?? '';
    return `${open.slice(0, POSTS_DESCRIBED).join(', ')}${more}, in ${standardName(this.call.name)}${absent}`;
  }
}
