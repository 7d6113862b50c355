import { HeapForest } from '../collections/heap-forest.js';
import type { IndexedHeap } from '../collections/indexed-heap.js';
import { Kind, rowOfResource, Solver, TIE, type Groups, type Problem, type Resources, type Works } from './problem.js';
import { USE_STRIDE, type Uses } from './uses.js';

/** An allowance is at least this fraction above the level, or a slow rise would renew it at each step. */
const LEAST_MARGIN = 0.05;
/** Each update adds this fraction of the capacity to a reservation, which so stays a bound however it is rounded. */
const ROUNDING = 2 * Number.EPSILON;

/**
 * How the resources that have room to spare stay out of the way. Each work has an *allowance*, a level above its own, and each
 * untracked resource reserves what its works would take at their allowances. While that fits, the resource cannot be full, so
 * levels can move and works can change groups without a look at it.
 */
export class Allowances {
  /** The members of each group, by their allowance. */
  private readonly members: HeapForest;
  private readonly resources: Resources;
  private readonly works: Works;
  private readonly uses: Uses;
  private readonly groups: Groups;

  /** The rows of overbooked resources are put in `dirty`. */
  constructor(
    problem: Problem,
    private readonly dirty: IndexedHeap,
  ) {
    this.members = new HeapForest(problem.works);
    this.resources = problem.resources;
    this.works = problem.works;
    this.uses = problem.uses;
    this.groups = problem.groups;
  }

  join(work: number, group: number): void {
    const { nextToOutgrow } = this.groups;
    nextToOutgrow[group] = this.members.insert(nextToOutgrow[group], work, this.works.allowance[work]);
  }

  leave(work: number, group: number): void {
    const { nextToOutgrow } = this.groups;
    nextToOutgrow[group] = this.members.remove(nextToOutgrow[group], work);
  }

  /** Changes the allowance of a work that is in no group's heap. @noinline */
  set(work: number, allowance: number): void {
    const { resources, works, uses } = this;
    if (allowance === works.allowance[work]) return;
    const change = (allowance - works.allowance[work]) / works.penalty[work];
    works.allowance[work] = allowance;
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      const resource = uses.resource[use];
      if (!this.isUntracked(resource)) continue;
      resources.reserved[resource] += uses.weight(use) * change + resources.capacity(resource) * ROUNDING;
      this.check(resource);
    }
  }

  /** Lets a member of a group reach `level`, and gives it a part of the room that is left beyond. @noinline */
  raise(work: number, group: number, level: number): void {
    const { resources, works, uses } = this;
    const rise = (level - works.allowance[work]) / works.penalty[work];
    let margin = Infinity;
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      const resource = uses.resource[use];
      if (!this.isUntracked(resource)) continue;
      const spare = resources.capacity(resource) - resources.reserved[resource] - uses.weight(use) * rise;
      const part = spare / (2 * Math.max(resources.totalShare[resource], uses.weight(use) / works.penalty[work]));
      if (part < margin) margin = part;
    }
    this.leave(work, group);
    this.set(work, Math.min(level + Math.max(margin, level * LEAST_MARGIN), works.ceiling[work] * works.penalty[work]));
    this.join(work, group);
  }

  /** Lists an untracked resource if it is overbooked. @noinline */
  check(resource: number): void {
    const { resources, dirty } = this;
    const isOverbooked = resources.reserved[resource] > resources.capacity(resource) * (1 + TIE);
    if (isOverbooked && !dirty.has(rowOfResource(resource))) dirty.set(rowOfResource(resource), 0);
  }

  /** The load of a resource at the present levels. This also sums its shares anew. @noinline */
  measure(resource: number): number {
    const { resources, works, uses, groups } = this;
    let load = 0;
    let totalShare = 0;
    let left = resources.incrementalUsers[resource];
    for (let use = resources.firstUse[resource]; left > 0; use = uses.nextOnResource[use]) {
      const work = uses.work[use];
      if (works.solver[work] !== Solver.Incremental) continue;
      const share = uses.weight(use) / works.penalty[work];
      load += share * (works.group[work] === 0 ? works.allowance[work] : groups.level[works.group[work]]);
      totalShare += share;
      left--;
    }
    resources.totalShare[resource] = totalShare;
    return load;
  }

  /**
   * Cuts the allowances on a resource down to half of the room that `load` leaves, so that some remains for newcomers. The
   * other resources of these works go on reserving the old allowances, which errs on the safe side.
   *
   * @noinline
   */
  trim(resource: number, load: number): void {
    const { resources, works, uses, groups } = this;
    const margin = (resources.capacity(resource) - load) / (2 * resources.totalShare[resource]);
    let reserved = 0;
    let left = resources.incrementalUsers[resource];
    for (let use = resources.firstUse[resource]; left > 0; use = uses.nextOnResource[use]) {
      const work = uses.work[use];
      if (works.solver[work] !== Solver.Incremental) continue;
      const group = works.group[work];
      const most = groups.level[group] + margin;
      if (group !== 0 && works.allowance[work] > most) {
        works.allowance[work] = most;
        groups.nextToOutgrow[group] = this.members.decrease(groups.nextToOutgrow[group], work, most);
      }
      reserved += (uses.weight(use) / works.penalty[work]) * works.allowance[work];
      left--;
    }
    resources.reserved[resource] = reserved;
  }

  private isUntracked(resource: number): boolean {
    return this.resources.isTracked[resource] === 0 && this.resources.kind[resource] !== Kind.Fatpipe;
  }
}
