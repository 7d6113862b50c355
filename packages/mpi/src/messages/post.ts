import type { Transfer } from '@sim/s4u';
import type { CollectiveInstance } from '../collectives/instance.js';
import type { Context } from '../communicators/context.js';
import { datatypes, type Datatype } from '../data/datatypes.js';
import type { TypedArray } from '../data/payload.js';
import type { Endpoint } from './endpoint.js';
import type { PostQueue } from './post-queue.js';
import type { Received } from './request.js';

/** As a source or a tag. Tags below it are those of collectives, which no wildcard matches. */
export const ANY = -1;

/** The mode of a send, which decides when the send is complete. MPI's ready mode is simulated as `standard`. */
export type SendMode = 'standard' | 'synchronous' | 'buffered';

/** One side of a message: a send or a receive. */
export class Post {
  /** The sender's world rank, or `ANY`. */
  readonly source: number;
  /** The size of a send, or the room of a receive. `Infinity` comes late, and must not change how V8 stores the field. */
  readonly bytes: number = undefined as never;
  /** Of a send: the sender's rank in the communicator. */
  senderRank = 0;
  mode: SendMode = 'standard';
  type: Datatype = datatypes.byte;
  /** What a send carries, or what a receive has got. */
  data: unknown = undefined;
  into: TypedArray | undefined = undefined;
  collective: CollectiveInstance | undefined = undefined;
  onMatch: ((message: Received<never>) => void) | undefined = undefined;

  /** Its peer is `PROC_NULL`. */
  isNull = false;
  isDetached = false;
  isComplete = false;
  /** A wait or a test has seen it complete. */
  isClosed = false;
  isCancelled = false;
  /** When it became complete, if the rank then had overheads to pay. */
  endDate = 0;
  failure: Error | undefined = undefined;
  partner: Post | undefined = undefined;
  /** Of a send, once its bytes have left. An unmatched send with a flow is eager. */
  flow: Transfer | undefined = undefined;
  hasArrived = false;
  waiter: Endpoint | undefined = undefined;

  /** Where it waits while it is unmatched. The links and the order are that queue's. */
  queue: PostQueue | undefined = undefined;
  order = 0;
  previous: Post | undefined = undefined;
  next: Post | undefined = undefined;
  previousOfSource: Post | undefined = undefined;
  nextOfSource: Post | undefined = undefined;

  constructor(
    readonly owner: Endpoint,
    readonly isSend: boolean,
    readonly context: Context,
    /** None for a receive from any source. */
    readonly peer: Endpoint | undefined,
    readonly tag: number,
    bytes: number,
  ) {
    this.bytes = bytes;
    this.source = isSend ? owner.rank : peer === undefined ? ANY : peer.rank;
  }

  /** Whether this receive takes that send. */
  accepts(send: Post): boolean {
    return (
      (this.source === send.source || this.source === ANY) &&
      (this.tag === send.tag || (this.tag === ANY && send.tag >= 0)) &&
      this.context === send.context
    );
  }

  complete(): void {
    if (this.isComplete) return;
    this.isComplete = true;
    if (this.owner.hasOverheads()) this.endDate = this.owner.job.engine.now;
    this.waiter?.notify(this);
  }

  /** Ends it with an error, and with it the collective that it is part of. */
  fail(error: Error): void {
    this.queue?.remove(this);
    this.failure ??= error;
    this.complete();
    this.collective?.fail(error);
  }

  /** For deadlocks and errors. */
  toString(): string {
    const { peer, tag } = this;
    const fate = peer?.state === 'ended' ? ' (which has ended)' : '';
    const whom = peer ? `rank ${peer.rank}${fate}` : 'any rank';
    const label = tag >= 0 ? ` with tag ${tag}` : tag === ANY ? ' with any tag' : '';
    return this.isSend ? `a send of ${this.bytes} bytes to ${whom}${label}` : `a message from ${whom}${label}`;
  }
}
