/**
 * The stage that an activity has reached. `INITED` is only created. `STARTING` was asked to start, but waits for a
 * predecessor, a host or a disk. `FINISHED`, `FAILED` and `CANCELED` mean that the activity is over.
 */
export type ActivityState = 'INITED' | 'STARTING' | 'STARTED' | 'FINISHED' | 'FAILED' | 'CANCELED';

/** An `ActivityState` as a number, which is quicker to store and to compare. */
export const enum Phase {
  Inited,
  Starting,
  Started,
  Finished,
  Failed,
  Canceled,
}

/** By phase. */
export const STATES: readonly ActivityState[] = ['INITED', 'STARTING', 'STARTED', 'FINISHED', 'FAILED', 'CANCELED'];
