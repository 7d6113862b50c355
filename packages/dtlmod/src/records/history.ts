import type { Snapshot, Source } from './layout.js';

/** Transactions `first`, `first + step`, … `last`, which all have one snapshot. */
interface Run<S extends Source> {
  readonly first: number;
  last: number;
  step: number;
  readonly snapshot: Snapshot<S>;
}

/** The snapshots of one variable. One that repeats at a regular pace takes no further room. */
export class History<S extends Source = Source> {
  private runs: Run<S>[] = [];
  private blocks = 0;

  get latest(): Snapshot<S> | undefined {
    return this.runs.at(-1)?.snapshot;
  }

  add(transaction: number, snapshot: Snapshot<S>): void {
    const run = this.runs.at(-1);
    if (run?.snapshot === snapshot && (run.first === run.last || transaction === run.last + run.step)) {
      run.step = transaction - run.last;
      run.last = transaction;
      return;
    }
    this.runs.push({ first: transaction, last: transaction, step: 1, snapshot });
    this.blocks += snapshot.bytes.length;
  }

  /** The newest transaction, up to `limit`, in which the variable was put. */
  newest(limit: number): number | undefined {
    const run = this.runs[this.runAt(limit)] as Run<S> | undefined;
    if (!run) return undefined;
    return limit >= run.last ? run.last : limit - ((limit - run.first) % run.step);
  }

  at(transaction: number): Snapshot<S> | undefined {
    return this.newest(transaction) === transaction ? this.runs[this.runAt(transaction)].snapshot : undefined;
  }

  *entries(): Generator<[transaction: number, snapshot: Snapshot<S>]> {
    for (const { first, last, step, snapshot } of this.runs) {
      for (let transaction = first; transaction <= last; transaction += step) yield [transaction, snapshot];
    }
  }

  /** If it holds more than `most` blocks, forgets all that no get from `transaction` on can ask for. */
  trim(most: number, transaction: number): void {
    if (this.blocks <= most) return;
    this.runs = this.runs.slice(Math.max(0, this.runAt(transaction)));
    this.blocks = this.runs.reduce((total, { snapshot }) => total + snapshot.bytes.length, 0);
  }

  /** The last run that starts at `transaction` or before, or -1. */
  private runAt(transaction: number): number {
    let [low, high] = [0, this.runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.runs[middle].first <= transaction) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
