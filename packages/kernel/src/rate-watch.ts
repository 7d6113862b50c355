import type { Problem } from './problem.js';
import type { ChangeLog } from './progress.js';

/** Turns the solver's moves into one report for each work whose rate ends up different. */
export class RateWatch implements ChangeLog {
  private readonly works = new Set<number>();
  private readonly fullResources = new Set<number>();
  private readonly reported: number[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly report: (work: number, rate: number, previous: number) => void,
  ) {}

  workChanged(work: number): void {
    this.works.add(work);
  }

  groupChanged(group: number): void {
    this.fullResources.add(this.problem.groups.resource[group]);
  }

  /** Reports a work that is about to go, while its uses can still be read. */
  workRemoved(work: number): void {
    this.works.delete(work);
    this.compare(work);
  }

  /** Returns false if there was nothing to look at. */
  flush(): boolean {
    const { problem, works, fullResources } = this;
    if (works.size === 0 && fullResources.size === 0) return false;
    for (const resource of fullResources) for (const use of problem.usesOn(resource)) works.add(problem.uses.work[use]);
    fullResources.clear();
    for (const work of works) {
      works.delete(work);
      this.compare(work);
    }
    return true;
  }

  private compare(work: number): void {
    while (this.reported.length <= work) this.reported.push(0);
    const previous = this.reported[work];
    const rate = this.problem.rateOf(work);
    // A work with nothing to hold it back takes no time and loads nothing.
    if (rate === previous || rate === Infinity) return;
    this.reported[work] = rate;
    this.report(work, rate, previous);
  }
}
