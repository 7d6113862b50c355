import type { Actor } from '../actors/actor.js';
import type { GetOptions } from '../messaging/message.js';
import type { DelegatedFlow } from '../models/delegated-flow.js';
import type { Activity, ActivityOptions } from './activity.js';
import type { Waiter } from './waiters.js';

/** What only some activities have. Keeping it apart keeps the others small. */
export class ActivityExtras {
  readonly name: string | undefined;
  readonly category: string | undefined;
  isSuspended = false;
  unfinishedPredecessors = 0;
  predecessors: Activity<unknown>[] | undefined = undefined;
  successors: Activity<unknown>[] | undefined = undefined;
  waiters: Set<Waiter> | undefined = undefined;
  makeError: (() => Error) | undefined = undefined;
  /** Why the try before this one failed. */
  lastTryError: Error | undefined = undefined;
  isBeingVetoed = false;
  /** Its successors no longer count it as unfinished. */
  hasReleasedSuccessors = false;
  /** What it had left when it lost its work. */
  left: number | undefined = undefined;

  // For flows and messages.
  /** The most bytes per second that the user allows. */
  rateLimit = Infinity;
  /** Its bound from all that cannot change under way. */
  firstBound: number | undefined = undefined;
  /** What moves it, under a plugin's model that takes flows over. */
  delegate: DelegatedFlow | undefined = undefined;
  /** Its filter and its place. */
  matching: GetOptions | undefined = undefined;
  /** The actor that made it, if that is not its owner. */
  author: Actor | undefined = undefined;

  constructor({ name, category }: ActivityOptions) {
    this.name = name;
    this.category = category;
  }
}

/** The extras that an activity needs from the start, if any. */
export function extrasFor(options: ActivityOptions): ActivityExtras | undefined {
  return options.name === undefined && options.category === undefined ? undefined : new ActivityExtras(options);
}
