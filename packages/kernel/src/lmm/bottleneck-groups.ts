import { IndexedHeap } from '../collections/indexed-heap.js';
import type { CompletionQueue } from '../events/completion-queue.js';
import { Allowances } from './allowances.js';
import { GroupLoads, UPDATES_BETWEEN_SUMS } from './group-loads.js';
import { rowOfResource, Solver, TIE, type Groups, type Problem, type Resources, type Works } from './problem.js';
import { USE_STRIDE, type Uses } from './uses.js';

/** To stop tracking a resource and to start again costs about this many updates for each of its users. */
const UPDATES_PER_USER = 4;
/** A group is listed this far below its likely level, or a resource that ties with it could take its works for nothing. */
const HEAD_START = 1 - 1e-9;

/**
 * The incremental solver's bookkeeping. Each work is either pinned at its ceiling or in the group of a full resource. Moving
 * one keeps the loads of the tracked resources right, and lists those that may now be wrong.
 */
export class BottleneckGroups {
  /** The rows of the resources to look at again, lowest level first. */
  readonly dirty = new IndexedHeap();
  readonly loads: GroupLoads;
  readonly allowances: Allowances;
  private readonly resources: Resources;
  private readonly works: Works;
  private readonly uses: Uses;
  private readonly groups: Groups;

  constructor(
    problem: Problem,
    private readonly completions: CompletionQueue,
  ) {
    this.loads = new GroupLoads(problem);
    this.allowances = new Allowances(problem, this.dirty);
    this.resources = problem.resources;
    this.works = problem.works;
    this.uses = problem.uses;
    this.groups = problem.groups;
  }

  /** The group of a resource. If it has none, one starts at `level`, and must be joined at once. */
  groupOf(resource: number, level: number): number {
    const { resources, groups } = this;
    if (resources.group[resource] !== 0) return resources.group[resource];
    if (resources.isTracked[resource] === 0) this.track(resource);
    const group = this.completions.openGroup(resource, level);
    groups.share[group] = groups.drift[group] = groups.isWaiting[group] = 0;
    resources.idleUpdates[resource] = 0;
    return (resources.group[resource] = group);
  }

  /** Lets a work run at its ceiling. */
  pin(work: number): void {
    const { works } = this;
    const level = works.ceiling[work] * works.penalty[work];
    this.allowances.set(work, level);
    this.addUses(work, 0, level);
    this.completions.pin(work, works.ceiling[work]);
  }

  join(work: number, group: number): void {
    this.groups.size[group]++;
    this.addUses(work, group, this.groups.level[group]);
    this.allowances.join(work, group);
    this.completions.join(work, group);
  }

  /** Undoes `pin` or `join`. The work keeps its allowance. @noinline */
  unassign(work: number): void {
    const { resources, works, uses, groups } = this;
    const group = works.group[work];
    const bottleneck = groups.resource[group];
    const isLast = group !== 0 && --groups.size[group] === 0;
    if (isLast) resources.group[bottleneck] = 0;
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      const resource = uses.resource[use];
      const load = uses.load[use];
      if (load === 0 && resource !== bottleneck) continue;
      const share = uses.weight(use) / works.penalty[work];
      if (load !== 0) this.loads.removeUse(load, share);
      else if (!isLast) this.removeOwnShare(group, share);
      this.check(resource);
    }
    if (group === 0) return this.completions.unpin(work);
    this.allowances.leave(work, group);
    this.completions.leave(work);
    if (isLast) groups.release(group);
  }

  /** Lists a tracked resource if it is full, overloaded, due to have its sums made anew, or perhaps not worth tracking. @noinline */
  check(resource: number): void {
    const { resources, groups, dirty } = this;
    const row = rowOfResource(resource);
    const group = resources.group[resource];
    const room = resources.capacity(resource) * (1 + TIE) - resources.reserved[resource];
    if (group === 0) {
      resources.idleUpdates[resource]++;
      if ((room < 0 || this.hasDrifted(resource) || this.isIdle(resource)) && !dirty.has(row)) dirty.set(row, 0);
      return;
    }
    if (groups.isWaiting[group] === 1) return;
    const fitting = room / groups.share[group];
    const key = (fitting < groups.level[group] ? fitting : groups.level[group]) * HEAD_START;
    if (!dirty.has(row) || key < dirty.keyOf(row)) dirty.set(row, key);
  }

  hasDrifted(resource: number): boolean {
    const { resources } = this;
    return (
      resources.drift[resource] > resources.capacity(resource) * (UPDATES_BETWEEN_SUMS + resources.users[resource])
    );
  }

  isIdle(resource: number): boolean {
    return this.resources.idleUpdates[resource] > UPDATES_PER_USER * this.resources.users[resource];
  }

  /** Starts to follow the load of a resource exactly. @noinline */
  track(resource: number): void {
    const { resources, works, uses, groups } = this;
    resources.isTracked[resource] = 1;
    resources.reserved[resource] = resources.highestLevel[resource] = 0;
    resources.drift[resource] = resources.idleUpdates[resource] = 0;
    let left = resources.incrementalUsers[resource];
    for (let use = resources.firstUse[resource]; left > 0; use = uses.nextOnResource[use]) {
      const work = uses.work[use];
      if (works.solver[work] !== Solver.Incremental) continue;
      const group = works.group[work];
      const level = group === 0 ? works.allowance[work] : groups.level[group];
      uses.load[use] = this.loads.addUse(group, resource, uses.weight(use) / works.penalty[work], level);
      left--;
    }
  }

  /** Goes back to allowances, for a resource that has room and no group. @noinline */
  untrack(resource: number): void {
    const { resources, works, uses } = this;
    let left = resources.incrementalUsers[resource];
    for (let use = resources.firstUse[resource]; left > 0; use = uses.nextOnResource[use]) {
      if (works.solver[uses.work[use]] !== Solver.Incremental) continue;
      this.loads.removeUse(uses.load[use], 0);
      uses.load[use] = 0;
      left--;
    }
    resources.isTracked[resource] = 0;
    this.allowances.trim(resource, this.allowances.measure(resource));
  }

  /** @noinline */
  private addUses(work: number, group: number, level: number): void {
    const { resources, works, uses, groups } = this;
    const bottleneck = groups.resource[group];
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      const resource = uses.resource[use];
      uses.load[use] = 0;
      if (resources.isTracked[resource] === 0) continue;
      const share = uses.weight(use) / works.penalty[work];
      if (resource === bottleneck) groups.share[group] += share;
      else uses.load[use] = this.loads.addUse(group, resource, share, level);
      this.check(resource);
    }
  }

  private removeOwnShare(group: number, share: number): void {
    const { resources, groups } = this;
    const resource = groups.resource[group];
    groups.drift[group] += groups.share[group];
    groups.share[group] -= share;
    const isWorn = groups.drift[group] > groups.share[group] * (UPDATES_BETWEEN_SUMS + resources.users[resource]);
    if (isWorn) resources.drift[resource] = Infinity;
  }
}
