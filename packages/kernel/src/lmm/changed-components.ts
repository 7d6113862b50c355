import { IntList } from '../collections/int-list.js';
import type { CompletionQueue } from '../events/completion-queue.js';
import { Component, STALE } from './component.js';
import { Kind, Solver, type Problem } from './problem.js';
import { USE_STRIDE } from './uses.js';

/** In `Resources.mark`: the resource is in the list of those that have changed. */
const TOUCHED = -1;

/** Keeps the works of a solver that starts from scratch, and gives it the connected parts that a change has reached. */
export class ChangedComponents {
  /** How many works the solver has. Each is pinned at its rate. */
  count = 0;
  /** The works that have come since the last solve. Some may have left again. */
  readonly arrivals = new IntList();
  readonly component: Component;
  private readonly touched = new IntList();
  private solves = 1;

  constructor(
    private readonly problem: Problem,
    private readonly completions: CompletionQueue,
    private readonly solver: Solver,
  ) {
    this.component = new Component(problem, solver);
  }

  get hasChanged(): boolean {
    return this.arrivals.size + this.touched.size > 0;
  }

  /** Counts a work that starts to progress among the users of its resources, and takes it. */
  enter(work: number): void {
    const { problem } = this;
    const { resources, works, uses } = problem;
    let ceiling = works.bound[work];
    let isSharing = false;
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      const resource = uses.resource[use];
      if (resources.kind[resource] === Kind.Fatpipe) {
        ceiling = Math.min(ceiling, resources.capacity(resource) / uses.weight(use));
        continue;
      }
      isSharing = true;
      if (++resources.users[resource] === 2) this.forgetCeiling(resource);
      resources.userParity[resource] ^= work;
    }
    this.adopt(work);
    if (!isSharing) this.completions.repin(work, ceiling);
  }

  /** Undoes `enter`. If another solver had taken the work, that one must have let it go. */
  exit(work: number): void {
    const { resources, works, uses } = this.problem;
    const isOurs = works.solver[work] === this.solver;
    if (isOurs) this.release(work);
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      const resource = uses.resource[use];
      if (resources.kind[resource] === Kind.Fatpipe) continue;
      resources.userParity[resource] ^= work;
      if (--resources.users[resource] > 0 && isOurs) this.touch(resource);
    }
  }

  /** Takes a work that has no solver. Its rate is 0 until the next solve. */
  adopt(work: number): void {
    const { works } = this.problem;
    works.solver[work] = this.solver;
    works.firstContended[work] = STALE;
    this.count++;
    this.arrivals.push(work);
    this.completions.pin(work, 0);
  }

  /** Undoes `adopt`. */
  release(work: number): void {
    this.problem.works.solver[work] = Solver.None;
    this.count--;
    this.completions.unpin(work);
  }

  capacityChanged(resource: number): void {
    const users = this.problem.resources.users[resource];
    if (users === 1) this.forgetCeiling(resource);
    if (users > 0) this.touch(resource);
  }

  /** Fills `component` with the next part that has changed. False if none is left, which ends the solve. */
  gatherNext(): boolean {
    const { problem, arrivals, touched } = this;
    const { resources, works } = problem;
    while (this.hasChanged) {
      let work;
      if (arrivals.size > 0) work = arrivals.pop();
      else {
        const resource = touched.pop();
        resources.mark[resource] = 0;
        if (resources.users[resource] === 0) continue;
        work = problem.oldestUser(resource);
      }
      if (works.solver[work] !== this.solver || works.gatheredIn[work] === this.solves) continue;
      this.component.gather(work, this.solves, this.count);
      return true;
    }
    this.solves++;
    return false;
  }

  /** Gives the works of `component` the rates that were written there. @noinline */
  applyRates(): void {
    const { works, rate } = this.component;
    for (let i = 0; i < works.size; i++) this.completions.repin(works.items[i], rate[i]);
  }

  private touch(resource: number): void {
    const { mark } = this.problem.resources;
    if (mark[resource] === TOUCHED) return;
    mark[resource] = TOUCHED;
    this.touched.push(resource);
  }

  /** The ceiling of a work may stand for a resource that had no other user. */
  private forgetCeiling(resource: number): void {
    this.problem.works.firstContended[this.problem.resources.userParity[resource]] = STALE;
  }
}
