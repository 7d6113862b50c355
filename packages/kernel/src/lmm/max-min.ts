import { IntList } from '../collections/int-list.js';
import type { CompletionQueue } from '../events/completion-queue.js';
import { ChangedComponents } from './changed-components.js';
import { IncrementalMaxMin } from './incremental-max-min.js';
import { Solver, type Problem } from './problem.js';
import { USE_STRIDE } from './uses.js';
import { BOUND, ProgressiveFilling } from './progressive-filling.js';
import type { Sharing } from './sharing-rule.js';

/** Solving this many works from scratch takes about as long as one change takes the incremental solver. */
const WORKS_PER_CHANGE = 4;
/** Stepping over this many waiting works takes about as long as solving one. */
const SKIPS_PER_WORK = 16;

/**
 * Chooses, for each connected part, between solving from scratch and repairing the last solution. From scratch is quicker for
 * a small part, and when many works start or end at one date. So each change earns some credit, which such solves spend, and
 * a part that costs more than is left goes to the incremental solver. It stays there until it is empty, or until more works
 * arrive at once than that solver has. Between two solves, all the works on a resource have the same solver, arrivals aside.
 */
export class MaxMin implements Sharing {
  /** How many works may yet be solved from scratch. It starts at -0 so that V8 stores it as a real from the start. */
  private credit = -0;
  private readonly parts: ChangedComponents;
  private readonly filling = new ProgressiveFilling();
  private readonly incremental: IncrementalMaxMin;
  private readonly toMove = new IntList();

  constructor(
    private readonly problem: Problem,
    completions: CompletionQueue,
  ) {
    this.parts = new ChangedComponents(problem, completions, Solver.FromScratch);
    this.incremental = new IncrementalMaxMin(problem, completions);
  }

  enter(work: number): void {
    this.credit += WORKS_PER_CHANGE;
    this.parts.enter(work);
  }

  exit(work: number): void {
    if (this.problem.works.solver[work] === Solver.Incremental) this.incremental.remove(work);
    else this.credit += WORKS_PER_CHANGE;
    this.parts.exit(work);
  }

  capacityChanged(resource: number): void {
    if (this.problem.resources.incrementalUsers[resource] > 0) return this.incremental.capacityChanged(resource);
    this.credit += WORKS_PER_CHANGE;
    this.parts.capacityChanged(resource);
  }

  solve(): void {
    const { parts, incremental } = this;
    if (parts.hasChanged) {
      if (incremental.count > 0) this.placeArrivals();
      while (parts.gatherNext()) this.solveComponent();
      this.credit = Math.min(this.credit, WORKS_PER_CHANGE * (parts.count + WORKS_PER_CHANGE));
    }
    incremental.solve();
  }

  /** @noinline */
  private solveComponent(): void {
    const { parts, filling } = this;
    const { component } = parts;
    const { works, resources, rate } = component;
    if (works.size === 1 && resources.size === 0) rate[0] = component.bound[0];
    else filling.solve(component);
    const cost = works.size - 1 + component.skipped / SKIPS_PER_WORK;
    if (cost <= this.credit) {
      this.credit -= cost;
      return parts.applyRates();
    }
    for (let i = 0; i < works.size; i++) {
      const bottleneck = filling.bottleneck[i] === BOUND ? 0 : resources.items[filling.bottleneck[i]];
      parts.release(works.items[i]);
      this.incremental.addSolved(works.items[i], bottleneck, rate[i]);
    }
  }

  /** An arrival may join a part of each solver. One of them must then take the whole. */
  private placeArrivals(): void {
    const { resources, works, uses } = this.problem;
    const { arrivals } = this.parts;
    const count = arrivals.size;
    const isCrowd = count >= this.incremental.count;
    for (let i = 0; i < count; i++) {
      const work = arrivals.items[i];
      if (works.solver[work] !== Solver.FromScratch) continue;
      let use = works.firstUse[work];
      const end = works.endOfUses[work];
      while (use < end && resources.incrementalUsers[uses.resource[use]] === 0) use += USE_STRIDE;
      if (use === end) continue;
      if (isCrowd) this.takeFromIncremental(work);
      else this.giveToIncremental(work);
    }
  }

  /** Moves a work, and those that it reaches through resources that the incremental solver does not have yet. @noinline */
  private giveToIncremental(start: number): void {
    const { resources, works, uses } = this.problem;
    const { toMove } = this;
    for (toMove.push(start); toMove.size > 0;) {
      const work = toMove.pop();
      if (works.solver[work] !== Solver.FromScratch) continue;
      for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
        const resource = uses.resource[use];
        if (resources.incrementalUsers[resource] === 0 && resources.users[resource] > 1) this.listUsers(resource);
      }
      this.parts.release(work);
      this.incremental.add(work);
    }
  }

  /** Moves all the works of the incremental solver that a work reaches. */
  private takeFromIncremental(start: number): void {
    const { resources, works, uses } = this.problem;
    const { toMove, parts } = this;
    const moved = parts.arrivals;
    for (let work = start, next = moved.size; ; work = moved.items[next++]) {
      for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
        if (resources.incrementalUsers[uses.resource[use]] === 0) continue;
        for (this.listUsers(uses.resource[use]); toMove.size > 0;) {
          const other = toMove.pop();
          if (works.solver[other] !== Solver.Incremental) continue;
          this.incremental.remove(other);
          parts.adopt(other);
        }
      }
      if (next === moved.size) return;
    }
  }

  private listUsers(resource: number): void {
    const { resources, works, uses } = this.problem;
    let left = resources.users[resource];
    for (let use = resources.firstUse[resource]; left > 0; use = uses.nextOnResource[use]) {
      if (works.solver[uses.work[use]] === Solver.None) continue;
      this.toMove.push(uses.work[use]);
      left--;
    }
  }
}
