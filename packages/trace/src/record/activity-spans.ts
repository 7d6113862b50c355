import type { Activity, Actor, Engine } from '@sim/s4u';
import { Track, type Span } from './track.js';

export class ActorTrack extends Track {
  /** The sleep or the wait that it is blocked in. */
  blocked: Span | undefined = undefined;
}

/** An actor's first open spans are searched one by one. */
const SEARCHED = 16;

/**
 * Finds the span of an activity. Most are among the few that their actor has open: a map of them all would cost as
 * much as the simulation, mostly in garbage collection.
 */
export class ActivitySpans {
  /** By pid. */
  readonly tracks: (ActorTrack | undefined)[] = [undefined];
  private readonly others = new Map<object, Span>();

  constructor(private readonly engine: Engine) {}

  add(activity: Activity<unknown>, span: Span, isActors: boolean): void {
    span.activity = activity;
    if (!isActors || span.track.spanCount > SEARCHED) this.others.set(activity, span);
  }

  find(activity: Activity<unknown>, actor: Actor | undefined): Span | undefined {
    return (this.others.size > 0 ? this.others.get(activity) : undefined) ?? (actor && this.search(activity, actor));
  }

  /** As `find`, and forgets it. An activity that `mayBeDetached` no longer tells whose it was. */
  take(activity: Activity<unknown>, actor: Actor | undefined, mayBeDetached: boolean): Span | undefined {
    const span = this.find(activity, actor);
    if (this.others.size > 0) this.others.delete(activity);
    if (span || actor || !mayBeDetached) return span;
    // One pass finds all that were detached since the last one.
    for (const other of this.engine.actors) this.keepDetached(other);
    return this.take(activity, undefined, false);
  }

  /** Its detached activities may outlive an actor that ends. */
  keepDetached(actor: Actor): void {
    for (let span = this.tracks[actor.pid]?.oldest, left = SEARCHED; span && left-- > 0; span = span.newer) {
      const activity = span.activity as Activity<unknown> | undefined;
      if (activity && !activity.owner) this.others.set(activity, span);
    }
  }

  private search(activity: object, actor: Actor): Span | undefined {
    for (let span = this.tracks[actor.pid]?.oldest, left = SEARCHED; span && left-- > 0; span = span.newer) {
      if (span.activity === activity) return span;
    }
    return undefined;
  }
}
