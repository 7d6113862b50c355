import { Table } from '../collections/table.js';
import { blockSize, USE_STRIDE, Uses } from './uses.js';

/** Levels and loads closer than this, relatively, are equal. */
export const TIE = 1e-12;

/** A block of uses of up to this many rows stays with the row of its work, where it will most likely fit the next work too. */
const LARGEST_BLOCK_KEPT = 16;

/** Where a work stands. Only `Progressing` takes part in the sharing. */
export const enum Phase {
  Idle,
  Delayed,
  Queued,
  Progressing,
  /** Delayed or progressing, alone on its resources or with one partner, and unknown to the solver. */
  Uncontended,
  Done,
}

/** How a resource is shared: by max-min, not at all, or by a `SharingRule`. */
export const enum Kind {
  Shared,
  Fatpipe,
  Ruled,
}

/** Who decides the rate of a work. */
export const enum Solver {
  /** It is not progressing, or is uncontended. */
  None,
  /** Max-min by progressive filling. */
  FromScratch,
  /** `IncrementalMaxMin` or, on ruled resources, a `SingleBottleneck`. */
  Incremental,
  /** A `FlatRule`. */
  Rule,
}

/** There are more resources than anything else, so their rows are as narrow as can be. */
export const RESOURCE_STRIDE = 8;

export function rowOfResource(resource: number): number {
  return resource >> 3;
}

/** Capacities that works draw on. All that a work reads there, unless the incremental solver has it, is in half a cache line. */
export class Resources extends Table {
  private capacities = this.packedReals();
  kind = this.integers();
  /** Head of the list of its uses, progressing or not, oldest first. The newest is the head's `previousOnResource`. */
  firstUse = this.integers();
  /** A work that uses it and is not in that list: one that is new, or uncontended. Of two partners, the newer. */
  soleUser = this.integers();
  /** How many of its uses are those of progressing works. */
  users = this.integers();
  /** The exclusive or of those works, which is the work itself when there is one. */
  userParity = this.integers();
  /** One more than its index in the `Component` that is being gathered, `TOUCHED`, or 0. */
  mark = this.integers();
  /** What a `FlatRule` left there. */
  memo = this.reals();

  // The rest is about the works of the incremental solver. A "share" is weight / penalty.
  incrementalUsers = this.rareIntegers();
  totalShare = this.reals();
  /** The works that it holds back, if it is full. */
  group = this.rareIntegers();
  /** 1 if it is full or nearly so, and its load is known exactly. */
  isTracked = this.rareIntegers();
  /** If it is tracked, the load of the works outside its own group. If not, a bound on its load. */
  reserved = this.reals();
  /** Head of the list of its `GroupLoads`. */
  firstLoad = this.rareIntegers();
  /** No work outside its own group is above this level, if it is tracked. */
  highestLevel = this.reals();
  /** The sum of the magnitudes that `reserved` went through, which bounds its rounding error. */
  drift = this.reals();
  /** How often its load has changed since it was last full. */
  idleUpdates = this.reals();

  capacity(resource: number): number {
    return this.capacities[resource >> 1];
  }

  setCapacity(resource: number, capacity: number): void {
    this.capacities[resource >> 1] = capacity;
  }
}

/** Amounts of work to do. */
export class Works extends Table {
  phase = this.integers();
  suspended = this.integers();
  penalty = this.reals();
  bound = this.reals();
  /** What it gains from each unit of rate. */
  factor = this.reals();
  /** Its rank by order of arrival. */
  order = this.reals();
  /** Its uses go from the newest, `firstUse`, to just before `endOfUses`. They fill the end of a block of `roomForUses` rows. */
  firstUse = this.integers();
  endOfUses = this.integers();
  roomForUses = this.integers();
  /** Its uses are in their resources' lists. */
  isListed = this.integers();
  /** The part of its delay that is still to come when it next starts or resumes. */
  delay = this.reals();

  /** Its group, or 0 if it is pinned at `rate`. */
  group = this.integers();
  /** In a group, its rate is the level over this. */
  penaltyInGroup = this.reals();
  /** Its rate if it is pinned. Until it starts, the rate that it would have alone, or 0 if it is not alone. */
  rate = this.reals();
  /** What was left to do at the date `since`, which for an uncontended work may be still to come. In a group, the group's counter tells instead. */
  remaining = this.reals();
  since = this.reals();
  solver = this.integers();
  /** Its bound, lowered by its fatpipes and, unless its solver is the incremental one, by the resources that it has to itself. */
  ceiling = this.reals();
  /** Head of the list of its uses that `ceiling` does not stand for, or `STALE`. */
  firstContended = this.integers();
  /** The number of the last solve that put it in a `Component`. */
  gatheredIn = this.reals();
  /** While its uses are not listed: the only other work on its resources, or 0. */
  partner = this.integers();
  /** The level up to which its untracked resources keep room for it. */
  allowance = this.reals();
  /** The resource of its `SingleBottleneck`, if it is in one. A real, for lack of room among the integers. */
  bottleneck = this.reals();
}

/** The works that one full resource holds back. Each has the rate `level / penaltyInGroup`. */
export class Groups extends Table {
  resource = this.integers();
  size = this.integers();
  /** 1 while its resource is listed with its exact level, and waits for lower ones to be mended. */
  isWaiting = this.integers();
  /** The sum of the members' shares on the resource. */
  share = this.reals();
  /** The sum of the magnitudes that `share` went through, which bounds its rounding error. */
  drift = this.reals();
  level = this.reals();
  /** The integral of the level up to the date `since`: one counter of work for all the members. */
  counter = this.reals();
  since = this.reals();
  /** Roots of heaps: members by the counter at which they finish, and by their allowance. */
  nextToFinish = this.integers();
  nextToOutgrow = this.integers();
  /** Head of the list of its `GroupLoads`. */
  firstLoad = this.integers();
}

/** The sharing problem, as flat tables. */
export class Problem {
  readonly resources = new Resources(RESOURCE_STRIDE);
  readonly works = new Works();
  readonly uses = new Uses();
  readonly groups = new Groups();

  /**
   * Gives a new work a larger block, with room for so many more uses, and moves those that it has.
   *
   * @noinline
   */
  enlargeBlock(work: number, more: number): void {
    const { works, uses } = this;
    const first = works.firstUse[work];
    const end = works.endOfUses[work];
    const count = (end - first) / USE_STRIDE;
    // A work that gets its uses one by one must not move each time.
    const size = blockSize(count === 0 ? more : count + Math.max(count, more, 7));
    const shift = uses.addBlock(size) - end;
    for (let use = first; use < end; use += USE_STRIDE) {
      uses.resource[use + shift] = uses.resource[use];
      uses.setWeight(use + shift, uses.weight(use));
    }
    if (end !== 0) uses.releaseBlock(end, works.roomForUses[work]);
    works.firstUse[work] = first + shift;
    works.endOfUses[work] = end + shift;
    works.roomForUses[work] = size;
  }

  /** Adds a weight to the use of a resource that is at or after `use`, and returns the result. */
  addToUse(use: number, resource: number, weight: number): number {
    const { resources, uses } = this;
    while (uses.resource[use] !== resource) use += USE_STRIDE;
    const before = uses.weight(use);
    const after = resources.kind[resource] === Kind.Fatpipe ? Math.max(before, weight) : before + weight;
    uses.setWeight(use, after);
    return after;
  }

  /** Puts the uses of a new or uncontended work in their resources' lists. */
  list(work: number): void {
    const { resources, works, uses } = this;
    works.isListed[work] = 1;
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      const resource = uses.resource[use];
      const first = resources.firstUse[resource];
      uses.work[use] = work;
      uses.nextOnResource[use] = 0;
      resources.soleUser[resource] = 0;
      if (first === 0) resources.firstUse[resource] = uses.previousOnResource[use] = use;
      else {
        uses.nextOnResource[(uses.previousOnResource[use] = uses.previousOnResource[first])] = use;
        uses.previousOnResource[first] = use;
      }
    }
  }

  removeUses(work: number): void {
    const { resources, works, uses } = this;
    const isListed = works.isListed[work] === 1;
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      if (isListed) this.unlist(use);
      else resources.soleUser[uses.resource[use]] = 0;
    }
    if (works.partner[work] !== 0) this.markResources(this.separate(work));
    if (works.roomForUses[work] > LARGEST_BLOCK_KEPT) {
      uses.releaseBlock(works.endOfUses[work], works.roomForUses[work]);
      works.endOfUses[work] = works.roomForUses[work] = 0;
    }
    works.firstUse[work] = works.endOfUses[work];
    works.isListed[work] = 0;
  }

  /** Ends a partnership, and returns the other work. */
  separate(work: number): number {
    const { partner } = this.works;
    const other = partner[work];
    partner[work] = partner[other] = 0;
    return other;
  }

  /** The weight of a work on a resource, which is 0 if it does not use it. The uses of a ruled resource are not added up. */
  weightOn(work: number, resource: number): number {
    const { works, uses } = this;
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      if (uses.resource[use] === resource) return uses.weight(use);
    }
    return 0;
  }

  /** The works that use a resource, in any phase, oldest first. */
  worksOn(resource: number): number[] {
    const soleUser = this.resources.soleUser[resource];
    if (soleUser === 0) return [...new Set(this.usesOn(resource).map((use) => this.uses.work[use]))];
    const partner = this.works.partner[soleUser];
    return this.weightOn(partner, resource) > 0 ? [partner, soleUser] : [soleUser];
  }

  /** The uses of a work, for code off the hot path. */
  usesOf(work: number): number[] {
    const found = [];
    for (let use = this.works.firstUse[work]; use < this.works.endOfUses[work]; use += USE_STRIDE) found.push(use);
    return found.reverse();
  }

  /** The listed uses of a resource, oldest first, for code off the hot path. */
  usesOn(resource: number): number[] {
    const found = [];
    for (let use = this.resources.firstUse[resource]; use !== 0; use = this.uses.nextOnResource[use]) found.push(use);
    return found;
  }

  /** The oldest progressing work on a resource, or 0. */
  oldestUser(resource: number): number {
    const { works, uses } = this;
    let use = this.resources.firstUse[resource];
    while (use !== 0 && works.solver[uses.work[use]] === Solver.None) use = uses.nextOnResource[use];
    return uses.work[use];
  }

  private markResources(work: number): void {
    const { resources, works, uses } = this;
    for (let use = works.firstUse[work], end = works.endOfUses[work]; use < end; use += USE_STRIDE) {
      resources.soleUser[uses.resource[use]] = work;
    }
  }

  private unlist(use: number): void {
    const { resources, uses } = this;
    const previous = uses.previousOnResource[use];
    const next = uses.nextOnResource[use];
    const resource = uses.resource[use];
    if (resources.firstUse[resource] === use) resources.firstUse[resource] = next;
    else uses.nextOnResource[previous] = next;
    uses.previousOnResource[next === 0 ? resources.firstUse[resource] : next] = previous;
  }
}
