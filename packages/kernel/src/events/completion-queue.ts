import { HeapForest } from '../collections/heap-forest.js';
import { EventQueue } from './event-queue.js';
import { Phase, type Groups, type Problem, type Works } from '../lmm/problem.js';
import { rowOf, STRIDE } from '../collections/table.js';

const itemOf = (id: number): number => 2 * rowOf(id);

/** The rounding of a group's counter may shift a date by this many times the rounding of the date itself. */
const COARSEST_COUNTER = 16;

/** Told of works and groups whose rate may have changed. */
export interface ChangeLog {
  workChanged(work: number): void;
  groupChanged(group: number): void;
}

/**
 * Knows how much each work has left and which ends next. A work is settled only when it changes rate on its own or
 * changes group; a new level for a whole group moves one counter and one entry of the queue.
 */
export class CompletionQueue {
  /** V8 would store a first value of 0 as an integer, and drop all its compiled code when the clock first moves. */
  now = NaN;
  changes: ChangeLog | undefined = undefined;
  /** Dates of what ends next: an even item is a pinned work, an odd one a group. */
  private readonly queue = new EventQueue();
  /** The rows of the delayed works, by the end of their delay. Delays are mostly short, so this heap stays small. */
  private readonly delays = new EventQueue();
  private readonly finishes: HeapForest;
  private readonly works: Works;
  private readonly groups: Groups;

  constructor(problem: Problem) {
    this.now = 0;
    this.finishes = new HeapForest(problem.works);
    this.works = problem.works;
    this.groups = problem.groups;
  }

  get nextDate(): number {
    const { queue, delays } = this;
    return delays.topKey < queue.topKey ? delays.topKey : queue.topKey;
  }

  /** The work that ends, or ends its delay, at `nextDate`. */
  get nextWork(): number {
    if (this.delays.topKey < this.queue.topKey) return this.delays.top * STRIDE;
    const item = this.queue.top;
    const id = (item >> 1) * STRIDE;
    return item & 1 ? this.groups.nextToFinish[id] : id;
  }

  beginDelay(work: number): void {
    this.delays.set(rowOf(work), this.now + this.works.delay[work]);
  }

  stopDelay(work: number): void {
    this.works.delay[work] = Math.max(0, this.delays.keyOf(rowOf(work)) - this.now);
    this.delays.delete(rowOf(work));
  }

  /** Lets a work progress at a rate of its own. */
  pin(work: number, rate: number): void {
    this.pinLater(work, rate, 0);
  }

  pinLater(work: number, rate: number, delay: number): void {
    this.setRate(work, rate, delay);
    this.enqueue(work);
  }

  /** As `pinLater`, but the work's end comes only if it is enqueued. */
  setRate(work: number, rate: number, delay: number): void {
    this.works.rate[work] = rate;
    this.works.since[work] = this.now + delay;
    this.changes?.workChanged(work);
  }

  /** Puts the end of a pinned work in the queue. */
  enqueue(work: number): void {
    const date = this.endOf(work);
    if (date < Infinity) this.queue.set(itemOf(work), date);
  }

  /** When a pinned work ends. */
  endOf(work: number): number {
    const { works } = this;
    return works.since[work] + works.remaining[work] / (works.rate[work] * works.factor[work]);
  }

  /** Gives a pinned work another rate. */
  repin(work: number, rate: number): void {
    const { works } = this;
    if (rate === works.rate[work]) return;
    works.remaining[work] = this.remainingIfPinned(work);
    if (rate === 0) this.queue.delete(itemOf(work));
    this.pinLater(work, rate, 0);
  }

  unpin(work: number): void {
    this.works.remaining[work] = this.remainingIfPinned(work);
    this.drop(work);
  }

  /** As `unpin`, for a work that has nothing left to do. */
  drop(work: number): void {
    this.queue.delete(itemOf(work));
    this.changes?.workChanged(work);
  }

  /** Makes a group, for now with no member. */
  openGroup(resource: number, level: number): number {
    const { groups } = this;
    const group = groups.add();
    groups.resource[group] = resource;
    groups.level[group] = level;
    groups.counter[group] = 0;
    groups.since[group] = this.now;
    return group;
  }

  /** Lets a work progress with a group, which must then be given a level. */
  join(work: number, group: number): void {
    const { works, groups } = this;
    const end = this.counterNow(group) + this.span(work);
    works.since[work] = this.now;
    groups.nextToFinish[group] = this.finishes.insert(groups.nextToFinish[group], work, end);
    works.group[work] = group;
    this.changes?.workChanged(work);
  }

  leave(work: number): void {
    const { works, groups } = this;
    const group = works.group[work];
    const first = groups.nextToFinish[group];
    works.remaining[work] = this.remainingInGroup(work, group);
    works.group[work] = 0;
    groups.nextToFinish[group] = this.finishes.remove(first, work);
    if (work === first) this.schedule(group);
    this.changes?.workChanged(work);
  }

  setLevel(group: number, level: number): void {
    const { groups } = this;
    groups.counter[group] = this.counterNow(group);
    groups.since[group] = this.now;
    groups.level[group] = level;
    if (groups.counter[group] > COARSEST_COUNTER * level * this.now) this.restartCounter(group);
    this.changes?.groupChanged(group);
  }

  /** Puts the end of the group's first member in the queue. @noinline */
  schedule(group: number): void {
    const { groups } = this;
    const first = groups.nextToFinish[group];
    const left = first === 0 ? Infinity : this.finishes.key[first] - groups.counter[group];
    const date = groups.since[group] + (left > 0 ? left / groups.level[group] : 0);
    if (date < Infinity) this.queue.set(itemOf(group) + 1, date);
    else this.queue.delete(itemOf(group) + 1);
  }

  rateOf(work: number): number {
    const { works, groups } = this;
    if (works.phase[work] === Phase.Uncontended) return works.since[work] <= this.now ? works.rate[work] : 0;
    if (works.phase[work] !== Phase.Progressing) return 0;
    const group = works.group[work];
    return group === 0 ? works.rate[work] : groups.level[group] / works.penaltyInGroup[work];
  }

  remaining(work: number): number {
    const { works } = this;
    if (works.phase[work] === Phase.Uncontended) return this.remainingIfPinned(work);
    if (works.phase[work] !== Phase.Progressing) return works.remaining[work];
    const group = works.group[work];
    return group === 0 ? this.remainingIfPinned(work) : this.remainingInGroup(work, group);
  }

  private remainingIfPinned(work: number): number {
    const { works } = this;
    const elapsed = this.now - works.since[work];
    if (elapsed <= 0) return works.remaining[work];
    return Math.max(0, works.remaining[work] - elapsed * works.rate[work] * works.factor[work]);
  }

  /** How far a group's counter moves while the work does what it had left when it joined. */
  private span(work: number): number {
    const { works } = this;
    return (works.remaining[work] * works.penaltyInGroup[work]) / works.factor[work];
  }

  /** Counts from 0 again: what was counted at a far higher level leaves too few digits for this one. */
  private restartCounter(group: number): void {
    const { works, groups, finishes } = this;
    let root = 0;
    for (const work of finishes.itemsOf(groups.nextToFinish[group])) {
      const end = works.since[work] === this.now ? this.span(work) : finishes.key[work] - groups.counter[group];
      root = finishes.insert(root, work, end);
    }
    groups.nextToFinish[group] = root;
    groups.counter[group] = 0;
  }

  private remainingInGroup(work: number, group: number): number {
    if (this.works.since[work] === this.now) return this.works.remaining[work];
    const left = this.finishes.key[work] - this.counterNow(group);
    return left > 0 ? (left * this.works.factor[work]) / this.works.penaltyInGroup[work] : 0;
  }

  private counterNow(group: number): number {
    const { groups } = this;
    return groups.counter[group] + groups.level[group] * (this.now - groups.since[group]);
  }
}
