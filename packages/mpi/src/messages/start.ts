import type { Op, Suspension } from '@sim/s4u';
import type { Post } from './post.js';

/**
 * The operation that pays the overhead of a post, and posts it. Most posts have no overhead, and then it is its own iterator
 * and its own result: a generator would cost more than the rest of the call.
 */
export class Start<T> implements Op<T> {
  readonly done = true;
  value: T | undefined = undefined;

  constructor(
    private post: Post | undefined,
    private readonly isBlocking: boolean,
    private readonly result: (post: Post) => T,
  ) {}

  [Symbol.iterator](): Iterator<Suspension, T, unknown> {
    const { post } = this;
    // Like a generator, it does nothing when it is yielded again.
    if (post === undefined) return this;
    this.post = undefined;
    const overhead = post.owner.announce(post, this.isBlocking);
    if (overhead > 0) return this.postAfter(overhead, post);
    post.owner.post(post);
    this.value = this.result(post);
    return this;
  }

  next(): IteratorReturnResult<T> {
    return this as IteratorReturnResult<T>;
  }

  private *postAfter(overhead: number, post: Post): Generator<Suspension, T, unknown> {
    yield* post.owner.actor.sleep(overhead);
    post.owner.post(post);
    return this.result(post);
  }
}
