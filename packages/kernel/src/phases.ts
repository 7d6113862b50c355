import { Crowding, type Crowd } from './crowding.js';
import { MaxMin } from './max-min.js';
import { Kind, Phase, type Problem, type Works } from './problem.js';
import type { Progress } from './progress.js';
import { RuleSharing, type Sharing, type SharingRule } from './sharing.js';
import { Solo } from './solo.js';

/** Moves works between their phases, and hands those that progress to the right way of sharing. */
export class Phases {
  crowding: Crowding | undefined = undefined;
  private readonly works: Works;
  private readonly solo: Solo;
  private readonly maxMin: MaxMin;
  private readonly byRule: RuleSharing | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly progress: Progress,
    rule: SharingRule | undefined,
  ) {
    this.works = problem.works;
    this.solo = new Solo(problem, progress);
    this.maxMin = new MaxMin(problem, progress);
    this.byRule = rule && new RuleSharing(problem, progress, rule);
  }

  /** Gives a new work a use, which ends the solo of any other work on the resource. */
  use(work: number, resource: number, weight: number): void {
    const soloist = this.problem.resources.soloist[resource];
    if (soloist !== 0 && soloist !== work) this.endSolo(soloist);
    this.problem.addUse(work, resource, weight);
  }

  /** Starts a new work. */
  start(work: number, delay: number): void {
    const { works } = this;
    const isSuspended = works.suspended[work] === 1;
    if (!isSuspended && !this.crowding && !this.byRule && this.solo.tryToStart(work, delay)) return;
    works.delay[work] = delay;
    this.problem.list(work);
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
    if (phase === Phase.Solo) return this.solo.enrol(work);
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

  /** The date at which a work was due has come. Returns true if it is done, and false if only its delay is. */
  expire(work: number): boolean {
    const { works } = this;
    const phase = works.phase[work];
    if (phase === Phase.Solo) this.progress.unpin(work);
    else this.halt(work);
    works.delay[work] = 0;
    if (phase === Phase.Delayed && works.remaining[work] > 0) {
      this.run(work);
      return false;
    }
    works.remaining[work] = 0;
    works.phase[work] = Phase.Done;
    return true;
  }

  retune(work: number, penalty: number, bound: number): void {
    const { works } = this;
    if (works.penalty[work] === penalty && works.bound[work] === bound) return;
    this.reenter(work, penalty, bound);
  }

  private reenter(work: number, penalty: number, bound: number): void {
    const { works } = this;
    this.endSolo(work);
    const sharing = works.phase[work] === Phase.Progressing ? this.sharingOf(work) : undefined;
    sharing?.exit(work);
    works.penalty[work] = penalty;
    works.bound[work] = bound;
    sharing?.enter(work);
  }

  setCapacity(resource: number, capacity: number): void {
    const { resources, works } = this.problem;
    if (resources.capacity[resource] === capacity) return;
    this.endSolo(resources.soloist[resource]);
    resources.capacity[resource] = capacity;
    if (resources.kind[resource] !== Kind.Fatpipe) {
      return (this.byRule && resources.kind[resource] === Kind.Ruled ? this.byRule : this.maxMin).capacityChanged(
        resource,
      );
    }
    for (const work of this.problem.worksOn(resource)) {
      this.reenter(work, works.penalty[work], works.bound[work]);
    }
  }

  crowdOf(resource: number): Crowd {
    this.endSolo(this.problem.resources.soloist[resource]);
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

  /** Makes a work whose uses are not listed an ordinary one. 0 is no work. */
  private endSolo(work: number): void {
    const { works } = this;
    if (work === 0 || works.isListed[work]) return;
    if (works.phase[work] !== Phase.Solo) return this.problem.list(work);
    this.solo.enrol(work);
    this.run(work);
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
    return this.problem.usesOf(work).some((use) => resources.kind[uses.resource[use]] === Kind.Ruled)
      ? this.byRule
      : this.maxMin;
  }
}
