import { HeapForest } from './heap-forest.js';
import type { Groups, Problem, Resources } from './problem.js';
import { Table } from './table.js';

/** How a claim follows its group. */
const enum Hold {
  None,
  Loose,
  Tight,
}

/**
 * What a group takes from the resources other than its own. A claim sums the uses that the members make of one resource,
 * and reserves `share * limit` there.
 *
 * On a full resource it is *tight*: the limit is the group's level, and follows every change. On any other it is *loose*:
 * the limit is above the level, and nothing needs doing until the level passes it. This is why a change of level costs
 * nothing for the many links that have room to spare.
 */
export class Claims extends Table {
  group = this.integers();
  resource = this.integers();
  useCount = this.integers();
  share = this.reals();
  limit = this.reals();
  nextTight = this.integers();
  private previousTight = this.integers();
  private hold = this.integers();
  private readonly byLimit = new HeapForest(this);
  private readonly resources: Resources;
  private readonly groups: Groups;

  constructor(problem: Problem) {
    super();
    this.resources = problem.resources;
    this.groups = problem.groups;
  }

  /** Adds a use to a claim of the group on the resource. A loose claim is left for the group's next level to renew. */
  addUse(group: number, resource: number, share: number): number {
    // Sharing a claim only saves time, so looking at the latest one is enough.
    let claim = this.resources.lastClaim[resource];
    if (claim === 0 || this.group[claim] !== group) claim = this.open(group, resource);
    if (this.hold[claim] !== Hold.Tight && (this.limit[claim] !== 0 || this.hold[claim] === Hold.None)) {
      this.loosen(claim, 0);
    }
    this.useCount[claim]++;
    this.share[claim] += share;
    this.reserve(resource, share * this.limit[claim]);
    return claim;
  }

  removeUse(claim: number, share: number): void {
    const resource = this.resource[claim];
    if (--this.useCount[claim] > 0) {
      const left = (this.share[claim] -= share);
      this.reserve(resource, -share * this.limit[claim]);
      if (left < share / 32) this.resources.drift[resource] = Infinity;
      return;
    }
    this.setLimit(claim, 0);
    this.detach(claim);
    if (this.resources.lastClaim[resource] === claim) this.resources.lastClaim[resource] = 0;
    this.release(claim);
  }

  loosen(claim: number, limit: number): void {
    const { groups } = this;
    const group = this.group[claim];
    this.detach(claim);
    this.setLimit(claim, limit);
    this.hold[claim] = Hold.Loose;
    groups.nextLoose[group] = this.byLimit.insert(groups.nextLoose[group], claim, limit);
    this.resources.looseClaims[this.resource[claim]]++;
  }

  tighten(claim: number, level: number): void {
    const { groups, resources } = this;
    const resource = this.resource[claim];
    this.setLimit(claim, level);
    if (level > resources.highestLevel[resource]) resources.highestLevel[resource] = level;
    if (this.hold[claim] === Hold.Tight) return;
    const group = this.group[claim];
    this.detach(claim);
    this.hold[claim] = Hold.Tight;
    this.previousTight[claim] = 0;
    this.previousTight[(this.nextTight[claim] = groups.firstTight[group])] = claim;
    groups.firstTight[group] = claim;
  }

  /** Adds to what a resource has promised. */
  reserve(resource: number, amount: number): void {
    const { resources } = this;
    const before = resources.reserved[resource];
    resources.reserved[resource] = before + amount;
    resources.drift[resource] += before + Math.abs(amount);
  }

  private open(group: number, resource: number): number {
    const claim = this.add();
    this.group[claim] = group;
    this.resource[claim] = resource;
    this.share[claim] = 0;
    this.resources.lastClaim[resource] = claim;
    return claim;
  }

  private setLimit(claim: number, limit: number): void {
    this.reserve(this.resource[claim], this.share[claim] * (limit - this.limit[claim]));
    this.limit[claim] = limit;
  }

  private detach(claim: number): void {
    const { groups } = this;
    const group = this.group[claim];
    if (this.hold[claim] === Hold.Loose) {
      groups.nextLoose[group] = this.byLimit.remove(groups.nextLoose[group], claim);
      this.resources.looseClaims[this.resource[claim]]--;
    } else if (this.hold[claim] === Hold.Tight) {
      const previous = this.previousTight[claim];
      const next = this.nextTight[claim];
      if (previous === 0) groups.firstTight[group] = next;
      else this.nextTight[previous] = next;
      this.previousTight[next] = previous;
    }
    this.hold[claim] = Hold.None;
  }
}
