import TinyQueue from 'tinyqueue';
import type { Actor } from '../actors/actor.js';
import { IntrusiveQueue } from '../core/intrusive-queue.js';
import type { Operation } from '../core/operation.js';
import type { Runtime } from '../run/runtime.js';
import type { Activity } from './activity.js';
import { checkActivity } from './check-activity.js';
import { unwatch, watch, type Waiter } from './waiters.js';
import { Phase } from './phase.js';

type AnyActivity = Activity<unknown>;

/** A `waitAny` or a `testAny`. Unless it is its watchlist's `waiter`, the activities are its target. */
export type AnyWait = Operation<readonly AnyActivity[], Watchlist | undefined>;

/** One place in a watchlist. It stays its activity's first waiter from one wait to the next, unless another waiter comes. */
class Entry implements Waiter {
  isRemoved = false;
  previousInQueue: Entry | undefined = undefined;
  nextInQueue: Entry | undefined = undefined;
  /** In a set, the next entry of the same activity. */
  twin: Entry | undefined = undefined;

  constructor(
    readonly list: Watchlist,
    readonly activity: AnyActivity,
    /** It grows along the list. */
    readonly rank: number,
  ) {}

  makeWay(): boolean {
    if (this.list.isWatching) return false;
    this.list.contested.add(this);
    return true;
  }

  wake(): void {
    this.list.ended.push(this);
    this.list.waiter?.wake();
  }
}

/** A list of activities that is told when each ends, so that finding the first one that is over needs no search. */
export abstract class Watchlist {
  /** The wait that the next end wakes. */
  waiter: AnyWait | undefined = undefined;
  /** That wait has blocked, and has not been withdrawn. */
  isWatching = false;
  readonly ended = new TinyQueue<Entry>([], (a, b) => a.rank - b.rank);
  /** Other waits want these too. Actors wake in the order in which they began to wait, so each wait watches them anew. */
  readonly contested = new Set<Entry>();
  protected nextRank = 0;
  /** Added since the last wait, and neither started nor watched yet. */
  private readonly fresh = new IntrusiveQueue<Entry>();

  /** Its members in order, as the last wait saw them. */
  get watched(): AnyActivity[] {
    return this.firstWatched(Infinity);
  }

  get watchedCount(): number {
    return this.size - this.fresh.size;
  }

  get firstOver(): AnyActivity | undefined {
    for (let entry; (entry = this.ended.peek()); this.ended.pop()) {
      if (entry.isRemoved) continue;
      if (entry.activity.isOver) return entry.activity;
      // It failed, and has begun another try.
      this.contested.add(entry);
    }
    return undefined;
  }

  abstract get size(): number;

  abstract firstWatched(count: number): AnyActivity[];

  /** Takes the target of a wait that begins. False if that wait must go through its target itself. */
  abstract follow(target: readonly AnyActivity[], name: string): boolean;

  /** A wait has found this member finished, or a test has found it over. */
  abstract delete(activity: AnyActivity): void;

  /** A wait has found this member failed or cancelled. */
  abstract setAside(activity: AnyActivity): void;

  /** Starts and watches the new members, as a wait or a test does first. */
  startFresh(actor: Actor): void {
    this.releaseWaiter();
    for (let entry; (entry = this.fresh.first);) {
      entry.activity.askToStart(actor);
      this.fresh.remove(entry);
      if (!entry.isRemoved && !this.settle(entry)) this.contested.add(entry);
    }
    this.settleContested();
  }

  /** Lets a wait begin. True if a member is already over. */
  beginWait(wait: AnyWait): boolean {
    this.waiter = wait;
    if (this.firstOver) return true;
    this.isWatching = true;
    if (this.contested.size > 0) for (const { activity } of this.contested) watch(activity, wait);
    return false;
  }

  withdraw(wait: AnyWait): void {
    this.isWatching = false;
    if (this.contested.size > 0) for (const { activity } of this.contested) unwatch(activity, wait);
  }

  endWait(wait: AnyWait): void {
    this.withdraw(wait);
    this.waiter = undefined;
    this.settleContested();
  }

  protected enter(activity: AnyActivity, rank: number): Entry {
    const entry = new Entry(this, activity, rank);
    this.fresh.push(entry);
    return entry;
  }

  protected leave(entry: Entry): void {
    this.releaseWaiter();
    entry.isRemoved = true;
    this.fresh.remove(entry);
    this.contested.delete(entry);
    unwatch(entry.activity, entry);
    if (this.ended.peek() === entry) this.ended.pop();
  }

  /** Counts a member as ended, or watches it. False if another waiter has the first place. */
  private settle(entry: Entry): boolean {
    const { activity } = entry;
    if (activity.isOver) this.ended.push(entry);
    else if (activity.waiter === undefined) activity.waiter = entry;
    else return false;
    return true;
  }

  private settleContested(): void {
    const { contested } = this;
    if (contested.size > 0) for (const entry of contested) if (this.settle(entry)) contested.delete(entry);
  }

  /** A wait is for the members that it began with. Before another actor changes them, the wait gets its own copy. */
  private releaseWaiter(): void {
    const { waiter } = this;
    if (!waiter) return;
    this.waiter = undefined;
    waiter.target = this.watched;
    if (!this.isWatching) return;
    this.isWatching = false;
    for (const activity of waiter.target) {
      if (activity.waiter instanceof Entry && activity.waiter.list === this) watch(activity, waiter);
    }
  }
}

/** The target of a wait on a set that needs no list. */
export const OWN_MEMBERS: readonly AnyActivity[] = [];

/** The members of an `ActivitySet`. */
export class SetMembers extends Watchlist {
  /** The failed members that were set aside. */
  readonly failed: AnyActivity[] = [];
  /** That of its members, if it has any. */
  runtime: Runtime | undefined = undefined;
  private readonly entries = new Set<Entry>();
  private readonly firstEntries = new Map<AnyActivity, Entry>();

  get size(): number {
    return this.entries.size;
  }

  firstWatched(count: number): AnyActivity[] {
    const activities = [];
    for (const entry of this.entries) {
      if (entry.previousInQueue || activities.length === count) break;
      activities.push(entry.activity);
    }
    return activities;
  }

  follow(target: readonly AnyActivity[]): boolean {
    return target === OWN_MEMBERS;
  }

  *[Symbol.iterator](): Generator<AnyActivity> {
    for (const entry of this.entries) yield entry.activity;
  }

  add(activity: AnyActivity): void {
    const entry = this.enter(activity, this.nextRank++);
    this.entries.add(entry);
    this.runtime ??= activity.runtime;
    let last = this.firstEntries.get(activity);
    if (!last) return void this.firstEntries.set(activity, entry);
    while (last.twin) last = last.twin;
    last.twin = entry;
  }

  delete(activity: AnyActivity): boolean {
    const entry = this.firstEntries.get(activity);
    if (!entry) return false;
    this.leave(entry);
    this.entries.delete(entry);
    if (this.size === 0) this.runtime = undefined;
    if (entry.twin) this.firstEntries.set(activity, entry.twin);
    else this.firstEntries.delete(activity);
    return true;
  }

  /** All the failed members go with it. */
  setAside(first: AnyActivity): void {
    for (const member of this) {
      if (member !== first && member.phase !== Phase.Failed) continue;
      this.failed.push(member);
      this.delete(member);
    }
  }
}

/** After this many, moving the rest of the array again could cost more than replacing it. */
const MOST_REMOVALS = 16;

function firstDifference(a: readonly unknown[], b: readonly unknown[], from: number): number {
  const length = Math.min(a.length, b.length);
  let index = from;
  // Unlike `===`, this compares the pointers without reading the objects. Four at a time saves a quarter.
  for (; index + 4 <= length; index += 4) {
    if (!Object.is(a[index], b[index]) || !Object.is(a[index + 1], b[index + 1])) break;
    if (!Object.is(a[index + 2], b[index + 2]) || !Object.is(a[index + 3], b[index + 3])) break;
  }
  while (index < length && Object.is(a[index], b[index])) index++;
  return index;
}

/**
 * The last long array that an actor gave to `waitAny` or `testAny`. A program changes its array without notice, so the next
 * one is compared with a copy, and only the items that differ are looked at.
 */
export class ArrayMirror extends Watchlist {
  private readonly activities: AnyActivity[] = [];
  private readonly entries: Entry[] = [];

  get size(): number {
    return this.entries.length;
  }

  firstWatched(count: number): AnyActivity[] {
    return this.activities.slice(0, count);
  }

  /** The program removes what it wants from its own array. */
  delete(): void {}

  setAside(): void {}

  follow(array: readonly AnyActivity[], name: string): boolean {
    const { activities, entries } = this;
    let removals = 0;
    for (let index = 0; (index = firstDifference(array, activities, index)) < array.length;) {
      const item = checkActivity(`Each item given to ${name}()`, array[index]);
      if (index === entries.length) {
        entries.push(this.enter(item, this.nextRank++));
        activities.push(item);
        continue;
      }
      const old = entries[index];
      const isRemoval = item === activities[index + 1] || (item === activities[index + 2] && old.activity.isOver);
      this.leave(old);
      if (isRemoval && removals++ < MOST_REMOVALS) {
        entries.splice(index, 1);
        activities.splice(index, 1);
      } else {
        entries[index] = this.enter(item, old.rank);
        activities[index] = item;
      }
    }
    while (entries.length > array.length) {
      this.leave(entries.pop() as Entry);
      activities.pop();
    }
    return true;
  }
}
