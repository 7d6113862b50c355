import { Phase, type Problem } from './problem.js';

/** Gives the capacity to use, from the nominal one and the number of works of weight 1 or more that are progressing. */
export type CapacityFunction = (nominal: number, count: number) => number;

/** A resource that minds how many works it serves. */
export interface Crowd {
  readonly resource: number;
  count: number;
  limit: number;
  nominal: number;
  capacityFunction: CapacityFunction | undefined;
  /** Works that wait for room here or elsewhere, in the order in which they were started. */
  readonly queue: number[];
}

/** Concurrency limits and non-linear capacities. A run that sets none never comes here. */
export class Crowding {
  /** The resources whose capacity function must be asked again. */
  readonly stale = new Set<Crowd>();
  private readonly crowds = new Map<number, Crowd>();

  constructor(private readonly problem: Problem) {}

  find(resource: number): Crowd | undefined {
    return this.crowds.get(resource);
  }

  of(resource: number): Crowd {
    const known = this.crowds.get(resource);
    if (known) return known;
    const { resources, works, uses } = this.problem;
    const heavy = this.problem.usesOn(resource).flatMap((use) => (uses.weight[use] >= 1 ? [uses.work[use]] : []));
    const count = heavy.filter((work) => works.phase[work] === Phase.Progressing).length;
    const queue = heavy.filter((work) => works.phase[work] === Phase.Queued);
    const nominal = resources.capacity[resource];
    const crowd = { resource, count, limit: Infinity, nominal, capacityFunction: undefined, queue };
    this.crowds.set(resource, crowd);
    return crowd;
  }

  /** The crowds in which a work counts. */
  around(work: number): Crowd[] {
    const { uses } = this.problem;
    const found: Crowd[] = [];
    for (const use of this.problem.usesOf(work)) {
      const crowd = this.crowds.get(uses.resource[use]);
      if (crowd && uses.weight[use] >= 1 && !found.includes(crowd)) found.push(crowd);
    }
    return found;
  }

  hasRoomFor(work: number): boolean {
    return this.around(work).every((crowd) => crowd.count < crowd.limit);
  }

  /** Counts a work in (1) or out (-1). */
  count(work: number, change: 1 | -1): void {
    for (const crowd of this.around(work)) {
      crowd.count += change;
      if (crowd.capacityFunction) this.stale.add(crowd);
    }
  }

  enqueue(work: number): void {
    const { order } = this.problem.works;
    for (const { queue } of this.around(work)) {
      queue.splice(queue.findLastIndex((other) => order[other] < order[work]) + 1, 0, work);
    }
  }

  dequeue(work: number): void {
    for (const { queue } of this.around(work)) queue.splice(queue.indexOf(work), 1);
  }

  /** The earliest work that waits in one of these crowds and now has room everywhere, or 0. */
  nextAdmitted(crowds: readonly Crowd[]): number {
    const { order } = this.problem.works;
    let earliest = 0;
    for (const crowd of crowds) {
      const work = crowd.count < crowd.limit ? crowd.queue.find((other) => this.hasRoomFor(other)) : undefined;
      if (work !== undefined && (earliest === 0 || order[work] < order[earliest])) earliest = work;
    }
    return earliest;
  }
}
