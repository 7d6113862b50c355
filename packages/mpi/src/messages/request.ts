import type { Op } from '@sim/s4u';
import type { Endpoint } from './endpoint.js';
import { errorOf } from './failures.js';
import { endPoll, sleepBeforeTest, testPost } from './polling.js';
import type { Post } from './post.js';

/** What a receive or a probe learns of a message. */
export interface Status {
  /** The sender's rank in the communicator. It is -1 after a receive from `null`, and after a cancelled one. */
  readonly source: number;
  /** The sender's tag, or -1 if there was no message. */
  readonly tag: number;
  /** The size of the message in bytes, which may be less than the receive allowed. */
  readonly bytes: number;
}

/** A message that has been received. */
export interface Received<T = unknown> extends Status {
  /** The value that was sent. A typed array is a copy, or else the receive's `into`. */
  readonly data: T;
}

export function receivedBy<T>({ partner, data }: Post): Received<T> {
  if (!partner) return { data: undefined as T, source: -1, tag: -1, bytes: 0 };
  return { data: data as T, source: partner.senderRank, tag: partner.tag, bytes: partner.bytes };
}

export function nothing(): void {}

/**
 * The handle of a non-blocking call, whose result is a `T`. A request is open until a wait or a test finds it complete,
 * and closed afterwards.
 */
export class Request<T = void> {
  /** @internal */
  isActive = true;
  /** @internal It has been met in the list that is being read. */
  isListed = false;
  private value: T | undefined = undefined;

  /** @internal */
  constructor(
    /** @internal */
    readonly owner: Endpoint,
    /** @internal */
    public posts: readonly Post[],
    private readonly collect: (first: Post) => T,
    /** @internal */
    readonly isCollective = false,
  ) {}

  /** False once a wait or a test has closed it. Further waits and tests then return at once. */
  get isOpen(): boolean {
    return this.isActive;
  }

  /** The value that `wait` returns, or `undefined` until a wait or a test has completed the request. */
  get result(): T | undefined {
    return this.value;
  }

  /**
   * The message of a receive, as soon as a send has matched it, even if the bytes are still on their way. Reading it
   * takes no simulated time.
   */
  get matched(): Received | undefined {
    const [post] = this.posts;
    return !this.isCollective && post?.partner && !post.isSend ? receivedBy(post) : undefined;
  }

  /** Whether `cancel` was called early enough to stop the operation. */
  get isCancelled(): boolean {
    return this.posts[0]?.isCancelled ?? false;
  }

  /** The error that `wait` throws or has thrown, if any. Use it to find which request of a `waitall` has failed. */
  get error(): Error | undefined {
    const failed = this.posts.find((post) => post.isComplete && errorOf(post, this.owner));
    return failed && errorOf(failed, this.owner);
  }

  /** Waits until the request is complete, closes it, and returns its result. */
  wait(): Op<T> {
    this.owner.begin('wait').requests = [this];
    return this.owner.perform(this.waitSteps());
  }

  /**
   * Takes the time that `smpi/test` gives, and returns whether the request is complete. If it is, the request is
   * closed, and `result` holds its result.
   */
  test(): Op<boolean> {
    this.owner.begin('test').requests = [this];
    return this.owner.perform(this.testSteps());
  }

  /**
   * Withdraws a receive, or a send that is not detached, if nothing has matched it yet. Returns whether the request was
   * withdrawn.
   */
  cancel(): boolean {
    const [post] = this.posts;
    if (this.isCollective || !post?.queue || post.isDetached) return false;
    post.queue.remove(post);
    post.isCancelled = true;
    post.complete();
    for (const observer of this.owner.job.observers) observer.cancelled?.(post);
    return true;
  }

  /** @internal A wait would not block. */
  get isComplete(): boolean {
    return this.posts.every((post) => post.isComplete) || this.posts.some((post) => post.failure);
  }

  /** @internal */
  *waitSteps(): Op<T> {
    if (!this.isActive) return this.value as T;
    try {
      yield* this.posts.length === 1 ? this.owner.wait(this.posts[0]) : this.owner.waitAll(this.posts);
    } finally {
      this.closeIfOver();
    }
    return this.value as T;
  }

  /** @internal */
  *testSteps(): Op<boolean> {
    if (!this.isActive) return true;
    const { owner, isCollective } = this;
    let isOver = true;
    try {
      if (isCollective) yield* sleepBeforeTest(owner, 'test');
      for (const post of this.posts) if (!(yield* testPost(owner, post))) isOver = false;
      if (isCollective) yield* endPoll(owner, 'test', isOver);
    } finally {
      this.closeIfOver();
    }
    return isOver;
  }

  /** @internal */
  closeIfOver(): void {
    if (!this.isActive) return;
    const { posts } = this;
    let isOver = true;
    for (let i = 0; i < posts.length; i++) {
      if (!posts[i].isClosed) isOver = false;
      else if (posts[i].failure !== undefined) return void (this.isActive = false);
    }
    if (!isOver) return;
    this.isActive = false;
    this.value = this.collect(this.posts[0]);
  }
}

/** A send or a receive that can be started many times. It is closed until it is first started. */
export class PersistentRequest<T = void> extends Request<T> {
  /** @internal */
  constructor(
    owner: Endpoint,
    private readonly makePost: () => Post,
    collect: (post: Post) => T,
  ) {
    super(owner, [], collect);
    this.isActive = false;
  }

  /**
   * Posts the send or the receive. A send takes the present content of its typed array, and pays the overhead of a
   * blocking send.
   */
  start(): Op<void> {
    const call = this.owner.begin('start');
    if (this.isActive) throw this.owner.misuse('InvalidArgument', 'the request is still open. Wait for it first.');
    call.posts = this.posts = [this.makePost()];
    return this.owner.perform(this.startSteps());
  }

  private *startSteps(): Op<void> {
    this.isActive = true;
    yield* this.owner.start(this.posts[0], true);
  }
}
