import type { CapacityFunction } from './crowding.js';
import { Phases } from './phases.js';
import { Phase, Problem, type Works } from './problem.js';
import { ProfilePlayer, type ProfileTarget } from './profile-player.js';
import type { Profile } from './profile.js';
import { Progress } from './progress.js';
import { RateWatch } from './rate-watch.js';
import type { SharingRule } from './sharing.js';
import { Timers, type Alarm, type Timer } from './timers.js';

/** Whoever a work is for. */
export interface WorkOwner {
  /** The work is done, and no longer exists. */
  workDone(): void;
}

/** How a {@link Kernel} behaves. */
export interface KernelOptions {
  /** Dates closer than this are the same date. 1e-9 by default. */
  readonly precision?: number;
  /** For stochastic profiles. 5489 by default. */
  readonly seed?: number;
  /** Shares the resources that are added as `'ruled'`. No work may use both those and `'shared'` ones. */
  readonly rule?: SharingRule;
}

/** Told that the rate of a work has changed, at the current date. */
export type RateListener<Owner> = (owner: Owner, work: number, rate: number, previous: number) => void;

/** A clock, timers, profiles, and works that progress on shared resources. Works and resources are positive integers. */
export class Kernel<Owner extends WorkOwner = WorkOwner> {
  readonly precision: number;
  private readonly problem = new Problem();
  private readonly works: Works = this.problem.works;
  private readonly progress = new Progress(this.problem);
  private readonly timers = new Timers();
  private readonly phases: Phases;
  private readonly profiles: ProfilePlayer;
  private readonly owners: (Owner | undefined)[] = [undefined];
  /** Works that have ended at this date, and whose owners are still to be told. */
  private readonly done: number[] = [];
  private readonly rateListeners: RateListener<Owner>[] = [];
  private watch: RateWatch | undefined = undefined;
  private started = 0;

  constructor({ precision = 1e-9, seed = 5489, rule }: KernelOptions = {}) {
    this.precision = precision;
    this.phases = new Phases(this.problem, this.progress, rule);
    this.profiles = new ProfilePlayer(seed);
  }

  /** The simulated date, in seconds. */
  get now(): number {
    return this.progress.now;
  }

  /** How many works and timers exist. */
  get pending(): { works: number; timers: number } {
    return { works: this.works.count, timers: this.timers.count };
  }

  /** A fatpipe limits each of its works separately. */
  addResource(capacity: number, kind: 'shared' | 'fatpipe' | 'ruled' = 'shared'): number {
    const { resources } = this.problem;
    const resource = resources.add();
    resources.capacity[resource] = capacity;
    resources.isFatpipe[resource] = kind === 'fatpipe' ? 1 : 0;
    resources.isRuled[resource] = kind === 'ruled' ? 1 : 0;
    return resource;
  }

  setCapacity(resource: number, capacity: number): void {
    const { crowding } = this.phases;
    const crowd = crowding?.find(resource);
    if (!crowd) return this.phases.setCapacity(resource, capacity);
    crowd.nominal = capacity;
    crowding?.stale.add(crowd);
  }

  /** Makes a resource non-linear, or linear again. */
  setCapacityFunction(resource: number, capacityFunction: CapacityFunction | undefined): void {
    const crowd = this.phases.crowdOf(resource);
    crowd.capacityFunction = capacityFunction;
    this.setCapacity(resource, crowd.nominal);
  }

  /** At most `limit` works of weight 1 or more progress on the resource. Those that already do go on. */
  setConcurrencyLimit(resource: number, limit: number): void {
    const crowd = this.phases.crowdOf(resource);
    crowd.limit = limit;
    this.phases.admit([crowd]);
  }

  /** The sum of weight times rate; for a fatpipe, the largest term. */
  load(resource: number): number {
    this.solve();
    const { resources, uses } = this.problem;
    let load = 0;
    for (let use = resources.firstUse[resource]; use !== 0; use = uses.nextOnResource[use]) {
      const term = uses.weight[use] * this.problem.rateOf(uses.work[use]);
      load = resources.isFatpipe[resource] ? Math.max(load, term) : load + term;
    }
    return load;
  }

  /** The owners of all the works that use a resource, progressing or not, oldest first. */
  ownersOn(resource: number): Owner[] {
    return [...new Set(this.problem.usesOn(resource).map((use) => this.owners[this.problem.uses.work[use]] as Owner))];
  }

  /** True if some work would progress on the resource, but it has no capacity. */
  isStarved(resource: number): boolean {
    const { resources, uses } = this.problem;
    const isProgressing = (use: number): boolean => this.works.phase[uses.work[use]] === Phase.Progressing;
    return resources.capacity[resource] === 0 && this.problem.usesOn(resource).some(isProgressing);
  }

  /** Creates a work, which does `factor * rate` of its amount each second. Give it its uses, then start it. */
  addWork(owner: Owner, amount: number, penalty: number, bound: number, factor: number): number {
    const { works } = this;
    const work = works.add();
    works.remaining[work] = amount;
    works.penalty[work] = penalty;
    works.bound[work] = bound;
    works.factor[work] = factor;
    works.suspended[work] = 0;
    this.owners[work] = owner;
    return work;
  }

  /** Makes the newest work draw on a resource, with a positive weight. Twice adds up (a fatpipe takes the larger). */
  use(work: number, resource: number, weight: number): void {
    this.problem.link(work, resource, weight);
  }

  /** What a work draws on. */
  usesOf(work: number): { resource: number; weight: number }[] {
    const { uses } = this.problem;
    return this.problem.usesOf(work).map((use) => ({ resource: uses.resource[use], weight: uses.weight[use] }));
  }

  /** For the first `delay` seconds the work neither progresses nor takes any capacity. */
  start(work: number, delay: number): void {
    this.works.delay[work] = delay;
    this.works.order[work] = this.started++;
    if (!this.works.suspended[work]) this.phases.run(work);
  }

  /** Freezes a work, its delay included, or lets it go on. */
  setSuspended(work: number, suspended: boolean): void {
    if ((this.works.suspended[work] === 1) === suspended) return;
    this.works.suspended[work] = suspended ? 1 : 0;
    if (suspended) this.phases.halt(work);
    else this.phases.run(work);
  }

  /** Changes a work's penalty and bound, at once. */
  retune(work: number, penalty: number, bound: number): void {
    this.phases.retune(work, penalty, bound);
  }

  /** Drops a work, with no call to its owner. */
  remove(work: number): void {
    this.phases.halt(work);
    this.watch?.workRemoved(work);
    this.problem.unlink(work);
    this.owners[work] = undefined;
    this.works.release(work);
  }

  remaining(work: number): number {
    return this.progress.remaining(work);
  }

  rate(work: number): number {
    this.solve();
    return this.problem.rateOf(work);
  }

  /** What a work gains from each unit of its rate. */
  factor(work: number): number {
    return this.works.factor[work];
  }

  setTimer(date: number, alarm: Alarm): Timer {
    return this.timers.set(date, alarm);
  }

  cancelTimer(timer: Timer): void {
    this.timers.cancel(timer);
  }

  /** Plays a profile from date 0. Its events alone do not keep the clock going. */
  play(profile: Profile, target: ProfileTarget): void {
    this.profiles.play(profile, target);
  }

  /** Applies the profile events of the current date. */
  applyProfiles(): void {
    this.profiles.events.fire(this.now + this.precision);
  }

  /** Reports every change of rate from now on, before the clock moves. This makes an event cost one step for each. */
  watchRates(listener: RateListener<Owner>): void {
    this.rateListeners.push(listener);
    if (this.watch) return;
    const watch = new RateWatch(this.problem, (work, rate, previous) => {
      for (const listen of this.rateListeners) listen(this.owners[work] as Owner, work, rate, previous);
    });
    this.owners.forEach((owner, work) => owner && watch.workChanged(work));
    this.watch = this.progress.changes = watch;
  }

  /** Brings the rates up to date. A rate listener may change the problem, which is then solved again. */
  solve(): void {
    do this.phases.solve();
    while (this.watch?.flush());
  }

  /** The date of the next event, or `Infinity` if only profiles are left. */
  nextDate(): number {
    this.solve();
    const date = Math.min(this.progress.nextDate, this.timers.nextDate);
    if (this.profiles.events.count === 0 || (date === Infinity && !this.profiles.isAwaited)) return date;
    return Math.min(date, this.profiles.events.nextDate);
  }

  /** Moves the clock, no further than `nextDate()`, and leaves the events of that date for `advanceTo`. */
  setClock(date: number): void {
    if (date > this.progress.now) this.progress.now = date;
  }

  /** Moves the clock, no further than `nextDate()`. Then profile events apply, works end and timers fire, in this order. */
  advanceTo(date: number): void {
    const { progress } = this;
    this.setClock(date);
    const horizon = progress.now + this.precision;
    if (this.profiles.events.count > 0) {
      // A work that is done stays done if its capacity falls to 0 at this date, but not if its owner removes it.
      this.takeDone(horizon);
      this.profiles.events.fire(horizon);
    }
    this.takeDone(horizon);
    if (this.done.length > 0) this.reportDone();
    this.timers.fire(horizon);
  }

  private takeDone(horizon: number): void {
    const { progress, works, phases } = this;
    while (progress.nextDate <= horizon) {
      const work = progress.nextWork;
      const wasDelayed = works.phase[work] === Phase.Delayed;
      phases.halt(work);
      works.delay[work] = 0;
      if (wasDelayed && works.remaining[work] > 0) phases.run(work);
      else {
        works.remaining[work] = 0;
        works.phase[work] = Phase.Done;
        this.done.push(work);
      }
    }
  }

  private reportDone(): void {
    const { done, works } = this;
    if (done.length > 1) done.sort((a, b) => works.order[b] - works.order[a]);
    for (let work; (work = done.pop()) !== undefined;) {
      // An earlier owner may have removed or suspended it.
      if (works.phase[work] !== Phase.Done) continue;
      const owner = this.owners[work] as Owner;
      this.remove(work);
      owner.workDone();
    }
  }
}
