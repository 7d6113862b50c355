import { doubled } from '../records.js';
import type { SummarySeries } from './summary.js';

/** Up to this many changes in all, every series is exact. */
const EXACT_CHANGES = 300_000;
/** A series with no more changes than this, such as a capacity, stays exact in any case. */
const FEW_CHANGES = 4;
/** The most steps of all aggregated series together, and of one. */
const CELLS = 4_800_000;
const MOST_STEPS = 2048;
const FEWEST_STEPS = 8;
const COLUMNS_AT_ONCE = 64;

/** A sum that changes over time, by its index in the store. It is never 0. */
export type Series = number;

/** The changes of a series that is still exact. */
interface Changes {
  readonly times: number[];
  readonly values: number[];
}

// The fields of a series in `heads`. The column is its place in each step, and 0 while it is exact.
const VALUE = 0;
const SINCE = 1;
const COLUMN = 2;
const FIELDS = 4;

/** Keeps series exact while they are few and short, then as integrals over steps that widen as the run goes on. */
export class SeriesStore {
  private readonly exact: (Changes | undefined)[] = [{ times: [], values: [] }];
  private heads = new Float64Array(64 * FIELDS);
  private changeCount = 0;
  private stepCount = MOST_STEPS;
  /** 0 until a series is aggregated. */
  private step = 0;
  /** For each step, the integral of each aggregated series: what is written at one date then lies together. */
  private steps: Float64Array[] = [];
  private columnCount = 0;
  private usedColumns = 1;

  create(): Series {
    if (this.exact.length * FIELDS === this.heads.length) this.heads = doubled(this.heads);
    return this.exact.push({ times: [], values: [] }) - 1;
  }

  add(series: Series, time: number, change: number): void {
    const { heads } = this;
    const at = series * FIELDS;
    if (change === 0) return;
    if (heads[at + COLUMN] === 0) return this.addExact(series, Math.max(time, heads[at + SINCE]), change);
    this.settle(at, time);
    heads[at + VALUE] += change;
  }

  snapshot(end: number): { step: number | undefined; series: SummarySeries[] } {
    for (const [series, changes] of this.exact.entries()) if (!changes) this.settle(series * FIELDS, end);
    const { step, usedColumns } = this;
    const length = step && Math.min(this.stepCount, Math.ceil(end / step));
    const means = new Float32Array(usedColumns * length);
    // A few columns at a time, so that what is read and what is written both stay in the cache.
    for (let first = 1; first < usedColumns; first += COLUMNS_AT_ONCE) {
      const last = Math.min(usedColumns, first + COLUMNS_AT_ONCE);
      for (let i = 0; i < length; i++) {
        const integrals = this.steps[i];
        const width = Math.min(step, end - i * step);
        for (let column = first; column < last; column++) means[column * length + i] = integrals[column] / width;
      }
    }
    const series = this.exact.map((changes, index) => {
      if (changes) return { times: [...changes.times], values: [...changes.values] };
      const start = this.heads[index * FIELDS + COLUMN] * length;
      return { values: means.subarray(start, start + length) };
    });
    return { step: step || undefined, series };
  }

  private addExact(series: Series, time: number, change: number): void {
    const { times, values } = this.exact[series] as Changes;
    const at = series * FIELDS;
    const sum = this.heads[at + VALUE] + change;
    const value = (this.heads[at + VALUE] = Math.abs(sum) < 1e-12 * Math.abs(change) ? 0 : sum);
    this.heads[at + SINCE] = time;
    if (times.length > 0 && times[times.length - 1] === time) {
      times.pop();
      values.pop();
    }
    if (value === (values.length > 0 ? values[values.length - 1] : 0)) return;
    times.push(time);
    values.push(value);
    if (this.step > 0) {
      if (times.length > FEW_CHANGES) this.aggregate(series);
    } else if (++this.changeCount > EXACT_CHANGES && time > 0) this.beginAggregating(time);
  }

  private beginAggregating(time: number): void {
    const busy = [...this.exact.keys()].filter((series) => (this.exact[series] as Changes).times.length > FEW_CHANGES);
    while (this.stepCount > FEWEST_STEPS && busy.length * this.stepCount > CELLS) this.stepCount /= 2;
    this.step = 2 ** Math.ceil(Math.log2(time / this.stepCount));
    this.resize(busy.length + 64);
    for (const series of busy) this.aggregate(series);
  }

  private aggregate(series: Series): void {
    if (this.stepCount > FEWEST_STEPS && this.usedColumns * this.stepCount > CELLS) {
      this.widenSteps();
      this.steps.length = this.stepCount /= 2;
    }
    if (this.usedColumns === this.columnCount) this.resize(Math.ceil(1.25 * this.columnCount));
    const { times, values } = this.exact[series] as Changes;
    const at = series * FIELDS;
    this.exact[series] = undefined;
    this.heads.set([0, 0, this.usedColumns++], at);
    for (let i = 0; i < times.length; i++) {
      this.settle(at, times[i]);
      this.heads[at + VALUE] = values[i];
    }
  }

  private settle(at: number, time: number): void {
    const { heads } = this;
    const value = heads[at + VALUE];
    let from = heads[at + SINCE];
    if (time <= from) return;
    heads[at + SINCE] = time;
    while (time > this.step * this.stepCount) this.widenSteps();
    if (value === 0) return;
    const { step, steps } = this;
    const column = heads[at + COLUMN] | 0;
    let i = (from / step) | 0;
    for (let to = (i + 1) * step; to < time; from = to, to += step) steps[i++][column] += value * (to - from);
    steps[i][column] += value * (time - from);
  }

  private resize(columnCount: number): void {
    this.columnCount = columnCount;
    this.steps = Array.from({ length: this.stepCount }, (_, i) => {
      const step = new Float64Array(columnCount);
      step.set(this.steps[i] ?? []);
      return step;
    });
  }

  private widenSteps(): void {
    const [sums, emptied] = [0, 1].map((parity) => this.steps.filter((_, i) => i % 2 === parity));
    for (const [i, sum] of sums.entries()) {
      const other = emptied[i];
      for (let column = 0; column < sum.length; column++) sum[column] += other[column];
      other.fill(0);
    }
    this.steps = [...sums, ...emptied];
    this.step *= 2;
  }
}
