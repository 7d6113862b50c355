import type { GroupLoads } from './group-loads.js';
import { Solver, type Problem } from './problem.js';

/** An exact look at one tracked resource, for when its running sums cannot tell. It costs one step for each of its `GroupLoads`. */
export class ExactLevel {
  constructor(
    private readonly problem: Problem,
    private readonly loads: GroupLoads,
  ) {}

  /** The level at which the resource is full, given what holds its other works back; `Infinity` if it has room. @noinline */
  fullLevel(resource: number, tolerance: number): number {
    const { resources, groups } = this.problem;
    const { nextOnResource, level: levels, share: shares } = this.loads;
    if (resources.drift[resource] === Infinity) this.sumShares(resource);
    this.sumLoads(resource);
    const ownShare = resources.group[resource] === 0 ? 0 : groups.share[resources.group[resource]];
    const capacity = resources.capacity(resource);
    const spare = capacity - resources.reserved[resource];
    if (ownShare === 0 && spare >= -capacity * tolerance) return Infinity;
    if (ownShare > 0 && resources.highestLevel[resource] * ownShare <= spare) return spare / ownShare;
    // The load is concave in the level, so Newton's steps from below reach the answer exactly, in a few rounds.
    for (let level = 0; ;) {
      let room = capacity;
      let rising = ownShare;
      for (let load = resources.firstLoad[resource]; load !== 0; load = nextOnResource[load]) {
        if (levels[load] < level) room -= levels[load] * shares[load];
        else rising += shares[load];
      }
      if (rising === 0 || !(room / rising > level)) return level;
      level = room / rising;
    }
  }

  /** Makes `reserved` and `highestLevel` anew, free of rounding drift. */
  sumLoads(resource: number): void {
    const { resources } = this.problem;
    const { nextOnResource, level, share } = this.loads;
    let reserved = 0;
    let highest = 0;
    for (let load = resources.firstLoad[resource]; load !== 0; load = nextOnResource[load]) {
      reserved += level[load] * share[load];
      if (level[load] > highest) highest = level[load];
    }
    resources.reserved[resource] = reserved;
    resources.highestLevel[resource] = highest;
    if (resources.drift[resource] < Infinity) resources.drift[resource] = 0;
  }

  /** Makes the shares anew from the uses themselves. */
  private sumShares(resource: number): void {
    const { loads } = this;
    const { resources, works, uses, groups } = this.problem;
    for (let load = resources.firstLoad[resource]; load !== 0; load = loads.nextOnResource[load]) {
      loads.share[load] = loads.drift[load] = 0;
    }
    let ownShare = 0;
    let left = resources.incrementalUsers[resource];
    for (let use = resources.firstUse[resource]; left > 0; use = uses.nextOnResource[use]) {
      const work = uses.work[use];
      if (works.solver[work] !== Solver.Incremental) continue;
      const share = uses.weight(use) / works.penalty[work];
      if (uses.load[use] === 0) ownShare += share;
      else loads.share[uses.load[use]] += share;
      left--;
    }
    groups.share[resources.group[resource]] = ownShare;
    groups.drift[resources.group[resource]] = 0;
    resources.drift[resource] = 0;
  }
}
