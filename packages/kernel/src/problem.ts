import { ROWS, Table } from './table.js';

const reals = (): Float64Array => new Float64Array(ROWS);
const integers = (): Int32Array => new Int32Array(ROWS);

/** Where a work stands. Only `Progressing` takes part in the sharing. */
export const enum Phase {
  Idle,
  Delayed,
  Queued,
  Progressing,
  Done,
}

/** Capacities that works draw on. */
export class Resources extends Table {
  capacity = reals();
  isFatpipe = new Uint8Array(ROWS);
  /** A `SharingRule` shares it, not max-min. */
  isRuled = new Uint8Array(ROWS);
  /** Head of the list of its uses, progressing or not. */
  firstUse = integers();

  // The rest is the max-min solver's, and is about progressing works only. A "share" is weight / penalty.
  users = integers();
  totalShare = reals();
  /** The works that it holds back, if it is full. */
  group = integers();
  /** The capacity that is promised to works outside its own group. */
  reserved = reals();
  /** No work outside its own group is above this level, if it has no loose claim. */
  highestLevel = reals();
  /** The sum of the magnitudes that `reserved` went through, which bounds its rounding error. */
  drift = reals();
  looseClaims = integers();
  lastClaim = integers();
}

/** Amounts of work to do. */
export class Works extends Table {
  phase = new Uint8Array(ROWS);
  suspended = new Uint8Array(ROWS);
  penalty = reals();
  bound = reals();
  /** What it gains from each unit of rate. */
  factor = reals();
  /** Its rank by order of arrival. */
  order = reals();
  firstUse = integers();
  /** The part of its delay that is still to come when it next starts or resumes. */
  delay = reals();

  /** Its group, or 0 if it is pinned at `rate`. */
  group = integers();
  rate = reals();
  /** What was left to do at the date `since`. In a group, the group's counter tells instead. */
  remaining = reals();
  since = reals();
  /** Its bound, lowered by the fatpipes that it uses. */
  ceiling = reals();
}

/** Which work draws on which resource, with what weight. */
export class Uses extends Table {
  work = integers();
  resource = integers();
  weight = reals();
  nextOfWork = integers();
  nextOnResource = integers();
  previousOnResource = integers();
  /** The claim that stands for it, if its work is in the group of another resource. */
  claim = integers();
}

/** The works that one full resource holds back. Each has the rate `level / penalty`. */
export class Groups extends Table {
  resource = integers();
  size = integers();
  /** The sum of the members' shares on the resource. */
  share = reals();
  level = reals();
  /** The integral of the level up to the date `since`: one counter of work for all the members. */
  counter = reals();
  since = reals();
  /** Roots of heaps: members by the counter at which they finish, and by the level at which they meet their ceiling. */
  nextToFinish = integers();
  nextToCap = integers();
  /** Root of the heap of its loose claims, and head of the list of its tight ones. */
  nextLoose = integers();
  firstTight = integers();
}

/** The sharing problem, as flat tables. */
export class Problem {
  readonly resources = new Resources();
  readonly works = new Works();
  readonly uses = new Uses();
  readonly groups = new Groups();

  /** Adds a use. A work's uses must be added together; those of one resource are merged, unless a rule counts them. */
  link(work: number, resource: number, weight: number): void {
    const { resources, works, uses } = this;
    const first = resources.firstUse[resource];
    if (first !== 0 && uses.work[first] === work && !resources.isRuled[resource]) {
      const earlier = uses.weight[first];
      uses.weight[first] = resources.isFatpipe[resource] ? Math.max(earlier, weight) : earlier + weight;
      return;
    }
    const use = uses.add();
    uses.work[use] = work;
    uses.resource[use] = resource;
    uses.weight[use] = weight;
    uses.nextOfWork[use] = works.firstUse[work];
    works.firstUse[work] = use;
    uses.nextOnResource[use] = first;
    uses.previousOnResource[use] = 0;
    uses.previousOnResource[first] = use;
    resources.firstUse[resource] = use;
  }

  /** Removes all the uses of a work. */
  unlink(work: number): void {
    const { resources, works, uses } = this;
    for (let use = works.firstUse[work]; use !== 0; use = uses.nextOfWork[use]) {
      const previous = uses.previousOnResource[use];
      const next = uses.nextOnResource[use];
      if (previous === 0) resources.firstUse[uses.resource[use]] = next;
      else uses.nextOnResource[previous] = next;
      uses.previousOnResource[next] = previous;
      uses.release(use);
    }
    works.firstUse[work] = 0;
  }

  /** The uses of a work, for code off the hot path. */
  usesOf(work: number): number[] {
    const found = [];
    for (let use = this.works.firstUse[work]; use !== 0; use = this.uses.nextOfWork[use]) found.push(use);
    return found.reverse();
  }

  /** The uses of a resource, oldest first, for code off the hot path. */
  usesOn(resource: number): number[] {
    const found = [];
    for (let use = this.resources.firstUse[resource]; use !== 0; use = this.uses.nextOnResource[use]) found.push(use);
    return found.reverse();
  }

  rateOf(work: number): number {
    const { works, groups } = this;
    if (works.phase[work] !== Phase.Progressing) return 0;
    const group = works.group[work];
    return group === 0 ? works.rate[work] : groups.level[group] / works.penalty[work];
  }
}
