import type { CompletionQueue } from '../events/completion-queue.js';
import type { Allowances } from './allowances.js';
import { BottleneckGroups } from './bottleneck-groups.js';
import { ExactLevel } from './exact-level.js';
import type { GroupLoads } from './group-loads.js';
import {
  Kind,
  RESOURCE_STRIDE,
  rowOfResource,
  Solver,
  TIE,
  type Groups,
  type Problem,
  type Resources,
  type Works,
} from './problem.js';
import { USE_STRIDE, type Uses } from './uses.js';

/** A level that moves by less than this, relatively, has not moved. */
const STILL = TIE / 16;
/** An overbooked resource is tracked if this fraction of it is in use. Below, cutting allowances makes enough room. */
const NEARLY_FULL = 0.9;
/** A resource that is this full has no room for allowances. The links along one bottleneck often are. */
const AS_GOOD_AS_FULL = 1 - 1e-6;
/** A guess favours a group that exists by this factor: a second group for the same flows is soon merged, at a cost. */
const KNOWN_GROUP = 0.7;

/**
 * The incremental max-min solver. It keeps the last solution and repairs it.
 *
 * The rates are fair exactly when each resource passes a local test: it is not overloaded and, if it holds works back, it
 * is full and no work on it is above their level. So `solve` takes the resources that a change has touched, lowest level
 * first, and mends each alone: a new level for its group, which may take in works from above or lose some to their
 * ceilings. That touches other resources, until nothing moves. Any order would converge, as the lowest level is final once
 * all were seen, then the next; going up by level makes one visit enough for most.
 */
export class IncrementalMaxMin {
  /** How many works it has. */
  count = 0;
  private tolerance = TIE;
  private readonly bottlenecks: BottleneckGroups;
  private readonly exact: ExactLevel;
  private readonly loads: GroupLoads;
  private readonly allowances: Allowances;
  private readonly resources: Resources;
  private readonly works: Works;
  private readonly uses: Uses;
  private readonly groups: Groups;

  constructor(
    problem: Problem,
    private readonly completions: CompletionQueue,
  ) {
    this.bottlenecks = new BottleneckGroups(problem, completions);
    this.loads = this.bottlenecks.loads;
    this.allowances = this.bottlenecks.allowances;
    this.exact = new ExactLevel(problem, this.loads);
    this.resources = problem.resources;
    this.works = problem.works;
    this.uses = problem.uses;
    this.groups = problem.groups;
  }

  /** Takes a work, and puts it where it most likely belongs. A wrong guess only costs time. */
  add(work: number): void {
    const { resources, works, uses, groups } = this;
    const penalty = works.penalty[work];
    let lowest = Infinity;
    let level = Infinity;
    let bottleneck = 0;
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      const resource = uses.resource[use];
      if (resources.kind[resource] === Kind.Fatpipe) continue;
      const capacity = resources.capacity(resource);
      const group = resources.group[resource];
      const share = uses.weight(use) / penalty;
      const evenLevel = capacity / (resources.totalShare[resource] + share);
      const roomLevel = (capacity - resources.reserved[resource]) / (group === 0 ? share : groups.share[group] + share);
      const likely = roomLevel > evenLevel ? roomLevel : evenLevel;
      const score = group === 0 ? likely : likely * KNOWN_GROUP;
      if (score < lowest) {
        lowest = score;
        level = likely;
        bottleneck = resource;
      }
    }
    this.place(work, bottleneck, level);
  }

  /** Takes a work whose rate is known. `bottleneck` is 0 if no resource that it shares holds it back. */
  addSolved(work: number, bottleneck: number, rate: number): void {
    const { resources, works, uses } = this;
    for (let use = works.firstUse[work]; bottleneck === 0 && use < works.endOfUses[work]; use += USE_STRIDE) {
      const resource = uses.resource[use];
      const isFull = resources.capacity(resource) / uses.weight(use) <= rate;
      if (isFull && resources.kind[resource] !== Kind.Fatpipe) bottleneck = resource;
    }
    this.place(work, bottleneck, rate * works.penalty[work]);
  }

  /** @noinline */
  remove(work: number): void {
    const { resources, works, uses } = this;
    this.bottlenecks.unassign(work);
    this.allowances.set(work, 0);
    works.solver[work] = Solver.None;
    this.count--;
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      const resource = uses.resource[use];
      if (resources.kind[resource] === Kind.Fatpipe) continue;
      if (--resources.incrementalUsers[resource] > 0) {
        const left = resources.totalShare[resource] - uses.weight(use) / works.penalty[work];
        resources.totalShare[resource] = left > 0 ? left : 0;
      } else resources.totalShare[resource] = resources.reserved[resource] = resources.isTracked[resource] = 0;
    }
  }

  capacityChanged(resource: number): void {
    // The sums were rounded on the scale of the old capacity.
    this.resources.drift[resource] = Infinity;
    this.bottlenecks.dirty.set(rowOfResource(resource), 0);
  }

  solve(): void {
    const { dirty } = this.bottlenecks;
    if (dirty.size === 0) return;
    const patience = 1000 + 100 * this.uses.rows;
    this.tolerance = TIE;
    for (let steps = 0; dirty.size > 0; steps++) {
      // Rounding could in theory pass a work to and fro between two resources that tie.
      if (steps === patience) {
        steps = 0;
        this.tolerance *= 10;
      }
      const resource = dirty.top * RESOURCE_STRIDE;
      dirty.delete(dirty.top);
      this.groups.isWaiting[this.resources.group[resource]] = 0;
      if (this.resources.isTracked[resource] === 0) this.mendUntracked(resource);
      else if (!this.mendFromSums(resource)) this.mendFromSurvey(resource);
    }
  }

  /** Pins the work if its ceiling is below `level`, and else puts it in the group of the bottleneck. @noinline */
  private place(work: number, bottleneck: number, level: number): void {
    const { resources, works, uses, bottlenecks } = this;
    const penalty = works.penalty[work];
    let ceiling = works.bound[work];
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      const resource = uses.resource[use];
      if (resources.kind[resource] !== Kind.Fatpipe) continue;
      ceiling = Math.min(ceiling, resources.capacity(resource) / uses.weight(use));
    }
    const isPinned = bottleneck === 0 || ceiling * penalty <= level * (1 + TIE);
    const group = isPinned ? 0 : bottlenecks.groupOf(bottleneck, level);
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      const resource = uses.resource[use];
      if (resources.kind[resource] === Kind.Fatpipe) continue;
      resources.incrementalUsers[resource]++;
      resources.totalShare[resource] += uses.weight(use) / penalty;
    }
    works.solver[work] = Solver.Incremental;
    works.ceiling[work] = ceiling;
    works.penaltyInGroup[work] = penalty;
    works.allowance[work] = 0;
    this.count++;
    if (isPinned) bottlenecks.pin(work);
    else bottlenecks.join(work, group);
  }

  private mendUntracked(resource: number): void {
    if (this.resources.incrementalUsers[resource] === 0) return;
    const load = this.allowances.measure(resource);
    if (load < this.resources.capacity(resource) * NEARLY_FULL) return this.allowances.trim(resource, load);
    this.bottlenecks.track(resource);
    this.mendFromSurvey(resource);
  }

  /** The usual case, in constant time: the same works stay in the group, and only its level moves. */
  private mendFromSums(resource: number): boolean {
    const { resources, bottlenecks } = this;
    if (bottlenecks.hasDrifted(resource) || resources.drift[resource] === Infinity) return false;
    const capacity = resources.capacity(resource);
    const room = capacity - resources.reserved[resource];
    const group = resources.group[resource];
    if (group === 0) {
      if (bottlenecks.isIdle(resource)) {
        resources.idleUpdates[resource] = 0;
        if (resources.reserved[resource] < capacity * AS_GOOD_AS_FULL) bottlenecks.untrack(resource);
      }
      return room >= -capacity * this.tolerance;
    }
    const level = room / this.groups.share[group];
    if (room < capacity / 1024 || resources.highestLevel[resource] > level * (1 + this.tolerance)) return false;
    this.moveGroup(group, level);
    return true;
  }

  private mendFromSurvey(resource: number): void {
    const { resources, bottlenecks, exact } = this;
    const level = exact.fullLevel(resource, this.tolerance);
    // A resource with no group must take its highest work, however close the tie, or it would stay overloaded.
    const above = resources.group[resource] !== 0 ? level * (1 + this.tolerance) : level;
    if (resources.highestLevel[resource] > above) {
      // Lower resources may yet slow these works down, and moving them twice costs more than waiting.
      if (level > bottlenecks.dirty.topKey) {
        this.groups.isWaiting[resources.group[resource]] = 1;
        return bottlenecks.dirty.set(rowOfResource(resource), level);
      }
      this.takeWorksAbove(resource, bottlenecks.groupOf(resource, level), above);
      bottlenecks.dirty.delete(rowOfResource(resource));
      exact.sumLoads(resource);
    }
    if (resources.group[resource] !== 0) this.moveGroup(resources.group[resource], level);
  }

  /** @noinline */
  private takeWorksAbove(resource: number, group: number, level: number): void {
    const { resources, works, uses, bottlenecks } = this;
    let left = resources.incrementalUsers[resource];
    for (let use = resources.firstUse[resource]; left > 0; use = uses.nextOnResource[use]) {
      const work = uses.work[use];
      if (works.solver[work] !== Solver.Incremental) continue;
      left--;
      if (uses.load[use] === 0 || this.loads.level[uses.load[use]] <= level) continue;
      bottlenecks.unassign(work);
      bottlenecks.join(work, group);
    }
  }

  /** Gives a group its level, and tells the resources that depend on it. @noinline */
  private moveGroup(group: number, level: number): void {
    const { groups, loads } = this;
    if (this.makeRoomFor(group, level)) return;
    if (Math.abs(level - groups.level[group]) > level * STILL) {
      this.completions.setLevel(group, level);
      for (let load = groups.firstLoad[group]; load !== 0; load = loads.nextOfGroup[load]) {
        loads.setLevel(load, level);
        this.bottlenecks.check(loads.resource[load]);
      }
    }
    this.completions.schedule(group);
  }

  /**
   * Raises the allowances that are below the level, and pins the members whose ceiling is. Returns true if it pinned any: the
   * resource is then listed again, as the others can rise.
   */
  private makeRoomFor(group: number, level: number): boolean {
    const { works, groups, bottlenecks } = this;
    const below = level / (1 + this.tolerance);
    let hasPinned = false;
    for (let work; (work = groups.nextToOutgrow[group]) !== 0 && works.allowance[work] < below;) {
      if (works.ceiling[work] * works.penalty[work] >= below) this.allowances.raise(work, group, level);
      else {
        bottlenecks.unassign(work);
        bottlenecks.pin(work);
        hasPinned = true;
      }
    }
    return hasPinned;
  }
}
