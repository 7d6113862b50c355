import type { CollectiveCall } from '../collectives/call.js';
import type { CollectiveInstance } from '../collectives/instance.js';
import type { Context } from '../communicators/context.js';
import type { Endpoint } from '../messages/endpoint.js';
import type { Post } from '../messages/post.js';
import type { Request } from '../messages/request.js';

/** One call of a program. */
export interface Call {
  /** MPI's name in camel case, such as `isend` or `winFence`. */
  name: string;
  /** The name that the program wrote, if it is another. */
  method?: string;
  /** What a point-to-point call posts. */
  posts?: readonly Post[];
  requests?: readonly Request<unknown>[];
  collective?: {
    readonly call: CollectiveCall;
    readonly context: Context;
    readonly rank: number;
    instance?: CollectiveInstance;
  };
}

/** What traces and profiles hear of a job. */
export interface Observer {
  callStarted?(caller: Endpoint, call: Call): void;
  callEnded?(caller: Endpoint, call: Call): void;
  /** Before its overhead. The posts inside collectives come here too. */
  posting?(post: Post, isBlocking: boolean): void;
  awaiting?(caller: Endpoint, posts: readonly Post[]): void;
  flowStarted?(send: Post): void;
  closed?(post: Post): void;
  cancelled?(post: Post): void;
  rankEnded?(endpoint: Endpoint): void;
}
