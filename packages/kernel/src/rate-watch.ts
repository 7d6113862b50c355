import { IndexedHeap } from './indexed-heap.js';
import { Phase, type Problem } from './problem.js';
import type { ChangeLog, Progress } from './progress.js';
import { rowOf, STRIDE } from './table.js';

/** Turns the solver's moves into one report for each work whose rate ends up different. */
export class RateWatch implements ChangeLog {
  private readonly works = new Set<number>();
  private readonly fullResources = new Set<number>();
  private readonly reported: number[] = [];
  /** The rows of the solo works that are in their delay, by its end. Nobody else needs to know of these dates. */
  readonly openings = new IndexedHeap();

  constructor(
    private readonly problem: Problem,
    private readonly progress: Progress,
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
    const { problem, works, fullResources, openings } = this;
    for (; openings.topKey <= this.progress.now; openings.delete(openings.top)) works.add(openings.top * STRIDE);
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
    const { phase, since } = this.problem.works;
    const row = rowOf(work);
    if (phase[work] === Phase.Solo && since[work] > this.progress.now) this.openings.set(row, since[work]);
    else this.openings.delete(row);
    while (this.reported.length <= row) this.reported.push(0);
    const previous = this.reported[row];
    const rate = this.progress.rateOf(work);
    // A work with nothing to hold it back takes no time and loads nothing.
    if (rate === previous || rate === Infinity) return;
    this.reported[row] = rate;
    this.report(work, rate, previous);
  }
}
