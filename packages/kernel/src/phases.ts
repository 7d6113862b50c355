import { Crowding, type Crowd } from './crowding.js';
import { MaxMin } from './max-min.js';
import { Phase, type Problem, type Works } from './problem.js';
import type { Progress } from './progress.js';
import { RuleSharing, type Sharing, type SharingRule } from './sharing.js';

/** Moves works between their phases, and hands those that progress to the right way of sharing. */
export class Phases {
  crowding: Crowding | undefined = undefined;
  private readonly works: Works;
  private readonly maxMin: MaxMin;
  private readonly byRule: RuleSharing | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly progress: Progress,
    rule: SharingRule | undefined,
  ) {
    this.works = problem.works;
    this.maxMin = new MaxMin(problem, progress);
    this.byRule = rule && new RuleSharing(problem, progress, rule);
  }

  /** Starts or resumes an idle work. */
  run(work: number): void {
    const { works } = this;
    // With nothing to do it still goes through the queue, so that it ends in `advance` like any other.
    if (works.delay[work] > 0 || works.remaining[work] === 0) {
      works.phase[work] = Phase.Delayed;
      this.progress.beginDelay(work);
    } else if (this.crowding && !this.crowding.hasRoomFor(work)) {
      works.phase[work] = Phase.Queued;
      this.crowding.enqueue(work);
    } else {
      works.phase[work] = Phase.Progressing;
      this.crowding?.count(work, 1);
      this.sharingOf(work).enter(work);
    }
  }

  /** Makes a work idle, with what it has left. */
  halt(work: number): void {
    const phase = this.works.phase[work];
    this.works.phase[work] = Phase.Idle;
    if (phase === Phase.Delayed) this.progress.stopDelay(work);
    else if (phase === Phase.Queued) this.crowding?.dequeue(work);
    else if (phase === Phase.Progressing) {
      this.sharingOf(work).exit(work);
      if (!this.crowding) return;
      this.crowding.count(work, -1);
      this.admit(this.crowding.around(work));
    }
  }

  retune(work: number, penalty: number, bound: number): void {
    const { works } = this;
    const sharing = works.phase[work] === Phase.Progressing ? this.sharingOf(work) : undefined;
    sharing?.exit(work);
    works.penalty[work] = penalty;
    works.bound[work] = bound;
    sharing?.enter(work);
  }

  setCapacity(resource: number, capacity: number): void {
    const { resources, works, uses } = this.problem;
    if (resources.capacity[resource] === capacity) return;
    resources.capacity[resource] = capacity;
    if (!resources.isFatpipe[resource]) {
      return (this.byRule && resources.isRuled[resource] ? this.byRule : this.maxMin).capacityChanged(resource);
    }
    for (const work of this.problem.usesOn(resource).map((use) => uses.work[use])) {
      this.retune(work, works.penalty[work], works.bound[work]);
    }
  }

  crowdOf(resource: number): Crowd {
    return (this.crowding ??= new Crowding(this.problem)).of(resource);
  }

  /** Starts the queued works that now have room. */
  admit(crowds: readonly Crowd[]): void {
    for (let work; (work = this.crowding?.nextAdmitted(crowds));) {
      this.halt(work);
      this.run(work);
    }
  }

  solve(): void {
    if (this.crowding) this.askCapacities(this.crowding.stale);
    this.maxMin.solve();
    this.byRule?.solve();
  }

  private askCapacities(stale: Set<Crowd>): void {
    for (const crowd of stale) {
      stale.delete(crowd);
      this.setCapacity(crowd.resource, crowd.capacityFunction?.(crowd.nominal, crowd.count) ?? crowd.nominal);
    }
  }

  private sharingOf(work: number): Sharing {
    if (!this.byRule) return this.maxMin;
    const { resources, uses } = this.problem;
    return this.problem.usesOf(work).some((use) => resources.isRuled[uses.resource[use]]) ? this.byRule : this.maxMin;
  }
}
