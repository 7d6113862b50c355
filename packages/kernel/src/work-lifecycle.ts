import { ConcurrencyLimits, type Occupancy } from './lmm/concurrency-limits.js';
import { MaxMin } from './lmm/max-min.js';
import { Kind, Phase, type Problem, type Works } from './lmm/problem.js';
import { USE_STRIDE } from './lmm/uses.js';
import type { CompletionQueue } from './events/completion-queue.js';
import { FlatRuleSharing } from './lmm/flat-rule-sharing.js';
import type { FlatRule } from './lmm/flat-problem.js';
import { RuleSharing, type Sharing, type SharingRule } from './lmm/sharing-rule.js';
import { Uncontended } from './lmm/uncontended.js';

/** Moves works between their phases, and hands those that progress to the right way of sharing. */
export class WorkLifecycle {
  limits: ConcurrencyLimits | undefined = undefined;
  private readonly works: Works;
  private readonly uncontended: Uncontended;
  private readonly maxMin: MaxMin;
  private readonly byRule: Sharing | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly completions: CompletionQueue,
    rule: SharingRule | FlatRule | undefined,
  ) {
    this.works = problem.works;
    this.uncontended = new Uncontended(problem, completions);
    this.maxMin = new MaxMin(problem, completions);
    if (typeof rule === 'function') this.byRule = new RuleSharing(problem, completions, rule);
    else this.byRule = rule && new FlatRuleSharing(problem, completions, rule);
  }

  /**
   * Gives a new work the uses that `pairs` has from `start` to `end`, each as a resource and a weight. Those of one resource are
   * merged, unless a rule counts them. A use ends the short cut of any uncontended work on its resource.
   *
   * @noinline
   */
  useAll(work: number, pairs: Float64Array, start: number, end: number): void {
    const { resources, works, uses } = this.problem;
    const more = (end - start) >> 1;
    if (works.endOfUses[work] - works.firstUse[work] > (works.roomForUses[work] - more) * USE_STRIDE)
      this.problem.enlargeBlock(work, more);
    let first = works.firstUse[work];
    let rate = works.rate[work];
    for (let i = start; i < end; i += 2) {
      const resource = pairs[i] | 0;
      const soleUser = resources.soleUser[resource];
      let weight = pairs[i + 1];
      if (soleUser === work && resources.kind[resource] !== Kind.Ruled)
        weight = this.problem.addToUse(first, resource, weight);
      else {
        if (soleUser !== 0 && soleUser !== work && !this.uncontended.tryToPair(work, soleUser))
          this.endUncontended(soleUser);
        first -= USE_STRIDE;
        uses.resource[first] = resource;
        uses.setWeight(first, weight);
        resources.soleUser[resource] = work;
      }
      const alone = resources.firstUse[resource] === 0 ? resources.capacity(resource) / weight : 0;
      if (alone < rate) rate = alone;
    }
    works.firstUse[work] = first;
    works.rate[work] = rate;
  }

  /** Starts a new work. */
  start(work: number, delay: number): void {
    const { works } = this;
    const isSuspended = works.suspended[work] === 1;
    if (!isSuspended && !this.limits && !this.byRule && this.uncontended.tryToStart(work, delay)) return;
    works.delay[work] = delay;
    this.endUncontended(work);
    if (!isSuspended) this.run(work);
  }

  /** Freezes a work, its delay included, or lets it go on. */
  setSuspended(work: number, isSuspended: boolean): void {
    const { works } = this;
    if ((works.suspended[work] === 1) === isSuspended) return;
    works.suspended[work] = isSuspended ? 1 : 0;
    if (works.phase[work] === Phase.Done) return;
    if (isSuspended) this.halt(work);
    else this.run(work);
  }

  /** Starts or resumes an idle work. */
  private run(work: number): void {
    const { works } = this;
    // With nothing to do it still goes through the queue, so that it ends in `advance` like any other.
    if (works.delay[work] > 0 || works.remaining[work] === 0) {
      works.phase[work] = Phase.Delayed;
      this.completions.beginDelay(work);
    } else if (this.limits && !this.limits.hasRoomFor(work)) {
      works.phase[work] = Phase.Queued;
      this.limits.enqueue(work);
    } else {
      works.phase[work] = Phase.Progressing;
      this.limits?.count(work, 1);
      this.sharingOf(work).enter(work);
    }
  }

  /** Makes a work idle, with what it has left. */
  halt(work: number): void {
    this.stop(work);
    this.admit();
  }

  /** As `halt`, but nobody is admitted to the room that the work leaves. @noinline */
  private stop(work: number): void {
    if (this.works.phase[work] === Phase.Uncontended && this.works.partner[work] !== 0) this.endUncontended(work);
    const phase = this.works.phase[work];
    if (phase === Phase.Uncontended) return this.uncontended.enrol(work);
    this.works.phase[work] = Phase.Idle;
    if (phase === Phase.Delayed) this.completions.stopDelay(work);
    else if (phase === Phase.Queued) this.limits?.dequeue(work);
    else if (phase === Phase.Progressing) {
      this.sharingOf(work).exit(work);
      this.limits?.count(work, -1);
    }
  }

  /**
   * The date at which a work was due has come, like all those up to `horizon`. Returns true if it is done, and false if only its
   * delay is. Call `admit` after the last work of a date: they expire in no particular order, but must get room in the order in
   * which they were started.
   */
  expire(work: number, horizon: number): boolean {
    const { works } = this;
    const phase = works.phase[work];
    if (phase === Phase.Uncontended) this.completions.drop(work);
    else this.stop(work);
    works.delay[work] = 0;
    if (phase === Phase.Delayed && works.remaining[work] > 0) {
      if (this.limits?.enqueue(work)) works.phase[work] = Phase.Queued;
      else this.run(work);
      return false;
    }
    works.remaining[work] = 0;
    works.phase[work] = Phase.Done;
    if (works.partner[work] !== 0) this.leavePartner(work, horizon);
    return true;
  }

  retune(work: number, penalty: number, bound: number): void {
    const { works } = this;
    if (works.penalty[work] === penalty && works.bound[work] === bound) return;
    this.reenter(work, penalty, bound);
  }

  private reenter(work: number, penalty: number, bound: number): void {
    const { works } = this;
    this.endUncontended(work);
    const sharing = works.phase[work] === Phase.Progressing ? this.sharingOf(work) : undefined;
    sharing?.exit(work);
    works.penalty[work] = penalty;
    works.bound[work] = bound;
    sharing?.enter(work);
  }

  setCapacity(resource: number, capacity: number): void {
    const { resources, works } = this.problem;
    if (resources.capacity(resource) === capacity) return;
    this.endUncontended(resources.soleUser[resource]);
    resources.setCapacity(resource, capacity);
    if (resources.kind[resource] !== Kind.Fatpipe) {
      return (this.byRule && resources.kind[resource] === Kind.Ruled ? this.byRule : this.maxMin).capacityChanged(
        resource,
      );
    }
    for (const work of this.problem.worksOn(resource)) {
      this.reenter(work, works.penalty[work], works.bound[work]);
    }
  }

  occupancyOf(resource: number): Occupancy {
    this.endUncontended(this.problem.resources.soleUser[resource]);
    return (this.limits ??= new ConcurrencyLimits(this.problem)).of(resource);
  }

  /** Starts the queued works that now have room. */
  admit(): void {
    if (this.limits === undefined) return;
    for (let work; (work = this.limits.nextAdmitted()) !== 0;) {
      this.stop(work);
      this.run(work);
    }
  }

  solve(): void {
    if (this.limits) this.askCapacities(this.limits.stale);
    this.maxMin.solve();
    this.byRule?.solve();
  }

  /** Makes a work whose uses are not listed an ordinary one, and its partner too. 0 is no work. @noinline */
  private endUncontended(work: number): void {
    const { works } = this;
    if (work === 0 || works.isListed[work]) return;
    if (works.partner[work] !== 0) {
      const other = this.problem.separate(work);
      // The lists of uses are oldest first. An idle work has yet to start.
      const isNewer =
        works.phase[work] === Phase.Idle ||
        (works.phase[other] !== Phase.Idle && works.order[other] < works.order[work]);
      this.endUncontended(isNewer ? other : work);
      return this.endUncontended(isNewer ? work : other);
    }
    if (works.phase[work] !== Phase.Uncontended) return this.problem.list(work);
    this.uncontended.enrol(work);
    this.run(work);
  }

  /** A work is done. Unless its partner ends with it, the partner's rate must now rise. */
  private leavePartner(work: number, horizon: number): void {
    const partner = this.works.partner[work];
    if (this.works.phase[partner] !== Phase.Uncontended) return;
    if (this.completions.endOf(partner) <= horizon) this.completions.enqueue(partner);
    else this.endUncontended(work);
  }

  private askCapacities(stale: Set<Occupancy>): void {
    for (const occupancy of stale) {
      stale.delete(occupancy);
      this.setCapacity(
        occupancy.resource,
        occupancy.capacityFunction?.(occupancy.nominal, occupancy.count) ?? occupancy.nominal,
      );
    }
  }

  private sharingOf(work: number): Sharing {
    if (!this.byRule) return this.maxMin;
    const { resources, uses } = this.problem;
    for (let use = this.works.firstUse[work], end = this.works.endOfUses[work]; use < end; use += USE_STRIDE) {
      if (resources.kind[uses.resource[use]] === Kind.Ruled) return this.byRule;
    }
    return this.maxMin;
  }
}
