import { FIRST_LENGTH, Table } from '../collections/table.js';
import type { Groups, Problem, Resources } from './problem.js';

/** A running sum is made anew after about this many updates, plus one for each user of its resource. */
export const UPDATES_BETWEEN_SUMS = 200;

/**
 * The load that each group puts on each tracked resource other than its own: `share * level`. This is a sparse matrix, so a
 * resource with thousands of flows from a few groups is a few rows to look at. A pinned work has a row to itself, of group 0.
 */
export class GroupLoads extends Table {
  resource = this.integers();
  share = this.reals();
  level = this.reals();
  /** The sum of the magnitudes that `share` went through, which bounds its rounding error. */
  drift = this.reals();
  nextOfGroup = this.integers();
  nextOnResource = this.integers();
  private group = this.integers();
  private useCount = this.integers();
  private previousOfGroup = this.integers();
  private previousOnResource = this.integers();
  /** A chained hash table finds the row of a group and a resource. */
  private nextInBucket = this.integers();
  private buckets = new Int32Array(FIRST_LENGTH);
  private readonly resources: Resources;
  private readonly groups: Groups;

  constructor(problem: Problem) {
    super(8);
    this.resources = problem.resources;
    this.groups = problem.groups;
  }

  /** Counts one use, and returns its row. `level` is that of the group, or of the pinned work. @noinline */
  addUse(group: number, resource: number, share: number, level: number): number {
    let load = group === 0 ? 0 : this.buckets[this.bucketOf(group, resource)];
    while (load !== 0 && (this.group[load] !== group || this.resource[load] !== resource))
      load = this.nextInBucket[load];
    if (load === 0) load = this.open(group, resource, level);
    this.useCount[load]++;
    this.share[load] += share;
    this.reserve(resource, share * level);
    return load;
  }

  /** @noinline */
  removeUse(load: number, share: number): void {
    const { resources } = this;
    const resource = this.resource[load];
    const isLast = --this.useCount[load] === 0;
    this.reserve(resource, -(isLast ? this.share[load] : share) * this.level[load]);
    if (isLast) return this.close(load);
    this.drift[load] += this.share[load];
    this.share[load] -= share;
    const isWorn = this.drift[load] > this.share[load] * (UPDATES_BETWEEN_SUMS + resources.users[resource]);
    if (isWorn) resources.drift[resource] = Infinity;
  }

  /** Follows a change in the level of the row's group. */
  setLevel(load: number, level: number): void {
    const { highestLevel } = this.resources;
    const resource = this.resource[load];
    this.reserve(resource, this.share[load] * (level - this.level[load]));
    this.level[load] = level;
    if (level > highestLevel[resource]) highestLevel[resource] = level;
  }

  private reserve(resource: number, amount: number): void {
    const { resources } = this;
    const before = resources.reserved[resource];
    resources.reserved[resource] = before + amount;
    resources.drift[resource] += Math.abs(before) + Math.abs(amount);
  }

  private open(group: number, resource: number, level: number): number {
    const { resources, groups } = this;
    const load = this.add();
    this.group[load] = group;
    this.resource[load] = resource;
    this.share[load] = this.drift[load] = 0;
    this.level[load] = level;
    if (level > resources.highestLevel[resource]) resources.highestLevel[resource] = level;
    this.previousOnResource[load] = 0;
    this.previousOnResource[(this.nextOnResource[load] = resources.firstLoad[resource])] = load;
    resources.firstLoad[resource] = load;
    if (group === 0) return load;
    this.previousOfGroup[load] = 0;
    this.previousOfGroup[(this.nextOfGroup[load] = groups.firstLoad[group])] = load;
    groups.firstLoad[group] = load;
    if (2 * this.count > this.buckets.length) this.rehash();
    this.hash(load);
    return load;
  }

  private close(load: number): void {
    const { nextOnResource, previousOnResource, nextOfGroup, previousOfGroup, nextInBucket } = this;
    const group = this.group[load];
    const resource = this.resource[load];
    this.release(load);
    if (previousOnResource[load] === 0) this.resources.firstLoad[resource] = nextOnResource[load];
    else nextOnResource[previousOnResource[load]] = nextOnResource[load];
    previousOnResource[nextOnResource[load]] = previousOnResource[load];
    if (group === 0) return;
    if (previousOfGroup[load] === 0) this.groups.firstLoad[group] = nextOfGroup[load];
    else nextOfGroup[previousOfGroup[load]] = nextOfGroup[load];
    previousOfGroup[nextOfGroup[load]] = previousOfGroup[load];
    const bucket = this.bucketOf(group, resource);
    let before = this.buckets[bucket];
    if (before === load) this.buckets[bucket] = nextInBucket[load];
    else {
      while (nextInBucket[before] !== load) before = nextInBucket[before];
      nextInBucket[before] = nextInBucket[load];
    }
  }

  /** Multiplicative hashing: the high bits of the product are the well mixed ones. */
  private bucketOf(group: number, resource: number): number {
    const mixed = Math.imul(Math.imul(group, 0x85ebca6b) ^ resource, 0x9e3779b1);
    return mixed >>> (Math.clz32(this.buckets.length) + 1);
  }

  private hash(load: number): void {
    const bucket = this.bucketOf(this.group[load], this.resource[load]);
    this.nextInBucket[load] = this.buckets[bucket];
    this.buckets[bucket] = load;
  }

  private rehash(): void {
    const old = this.buckets;
    this.buckets = new Int32Array(4 * old.length);
    for (let load of old) {
      for (let next; load !== 0; load = next) {
        next = this.nextInBucket[load];
        this.hash(load);
      }
    }
  }
}
