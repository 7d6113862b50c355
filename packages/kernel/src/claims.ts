import { HeapForest } from './heap-forest.js';
import { TIE, type Groups, type Problem, type Resources } from './problem.js';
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
    super(10);
    this.resources = problem.resources;
    this.groups = problem.groups;
  }

  /** Adds a use to a claim of the group on the resource. The group must then be given its level. */
  addUse(group: number, resource: number, share: number): number {
    const { resources } = this;
    // Sharing a claim only saves time, so looking at the latest one is enough.
    let claim = resources.lastClaim[resource];
    if (claim === 0 || this.group[claim] !== group) claim = this.open(group, resource);
    this.useCount[claim]++;
    this.share[claim] += share;
    this.reserve(resource, share * this.limit[claim]);
    const hold = this.hold[claim];
    const isOverbooked = resources.reserved[resource] > resources.capacity[resource] && this.limit[claim] > 0;
    if (hold === Hold.None || (hold === Hold.Loose && isOverbooked)) {
      // The group's level is about to fall, so a claim that finds no room asks for nothing until then.
      if (!this.tryToLoosen(claim, this.groups.level[group])) this.loosen(claim, 0);
    }
    return claim;
  }

  /** If the resource is not full and has room for the claim at this level, gives it that and its part of the rest. */
  tryToLoosen(claim: number, level: number): boolean {
    const { resources } = this;
    const resource = this.resource[claim];
    if (resources.group[resource] !== 0) return false;
    const share = this.share[claim];
    const capacity = resources.capacity[resource];
    const spare = capacity - resources.reserved[resource] - share * (level - this.limit[claim]);
    if (spare < -capacity * TIE) return false;
    const part = this.useCount[claim] / (resources.users[resource] + 1);
    this.loosen(claim, spare > 0 ? level + (spare * part) / share : level);
    return true;
  }

  /** Makes a claim loose, with a limit from `least` to `most`. Keeping the one that it has saves two heap operations. */
  loosenWithin(claim: number, least: number, most: number): void {
    const limit = this.limit[claim];
    if (this.hold[claim] !== Hold.Loose || limit > most || limit < (least + most) / 2) this.loosen(claim, most);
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

  private loosen(claim: number, limit: number): void {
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
