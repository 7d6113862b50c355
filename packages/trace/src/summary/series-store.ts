import type { SummarySeries } from './summary.js';

/** Up to this many changes in all, every series is exact. */
const EXACT_CHANGES = 300_000;
/** A series with no more changes than this, such as a capacity, stays exact in any case. */
const FEW_CHANGES = 4;
/** The most steps of all aggregated series together, and of one. */
const CELLS = 4_800_000;
const MOST_STEPS = 2048;
const FEWEST_STEPS = 8;

/** A sum that changes over time. */
export class Series {
  value = 0;
  since = 0;
  times: number[] = [];
  values: number[] = [];
  /** Its place in each step, once it is aggregated. */
  column = -1;

  constructor(readonly index: number) {}
}

/** Keeps series exact while they are few and short, then as integrals over steps that widen as the run goes on. */
export class SeriesStore {
  private readonly all: Series[] = [];
  private readonly aggregated: Series[] = [];
  private changeCount = 0;
  private stepCount = MOST_STEPS;
  /** 0 until a series is aggregated. */
  private step = 0;
  /** For each step, the integral of each aggregated series: what is written at one date then lies together. */
  private steps: Float64Array[] = [];
  private columnCount = 0;

  get size(): number {
    return this.all.length;
  }

  create(): Series {
    const series = new Series(this.all.length);
    this.all.push(series);
    return series;
  }

  add(series: Series, time: number, change: number): void {
    if (change === 0) return;
    if (series.column < 0) return this.addExact(series, Math.max(time, series.since), change);
    if (time > series.since) this.settle(series, time);
    series.value += change;
  }

  snapshot(end: number): { step: number | undefined; series: SummarySeries[] } {
    for (const series of this.aggregated) if (end > series.since) this.settle(series, end);
    const { step } = this;
    const length = Math.min(this.stepCount, Math.ceil(end / step));
    const series = this.all.map(({ times, values, column }) => {
      if (column < 0) return { times: [...times], values: [...values] };
      const means = new Float32Array(length);
      for (let i = 0; i < length; i++) means[i] = this.steps[i][column] / Math.min(step, end - i * step) || 0;
      return { values: means };
    });
    return { step: step || undefined, series };
  }

  private addExact(series: Series, time: number, change: number): void {
    const { times, values } = series;
    const sum = series.value + change;
    series.value = Math.abs(sum) < 1e-12 * Math.abs(change) ? 0 : sum;
    series.since = time;
    if (times.length > 0 && times[times.length - 1] === time) {
      times.pop();
      values.pop();
    }
    if (series.value === (values.length > 0 ? values[values.length - 1] : 0)) return;
    times.push(time);
    values.push(series.value);
    if (this.step > 0) {
      if (times.length > FEW_CHANGES) this.aggregate(series);
    } else if (++this.changeCount > EXACT_CHANGES && time > 0) this.beginAggregating(time);
  }

  private beginAggregating(time: number): void {
    const busy = this.all.filter(({ times }) => times.length > FEW_CHANGES);
    while (this.stepCount > FEWEST_STEPS && busy.length * this.stepCount > CELLS) this.stepCount /= 2;
    this.step = 2 ** Math.ceil(Math.log2(time / this.stepCount));
    this.resize(busy.length + 64);
    for (const series of busy) this.aggregate(series);
  }

  private aggregate(series: Series): void {
    if (this.stepCount > FEWEST_STEPS && (this.aggregated.length + 1) * this.stepCount > CELLS) {
      this.widenSteps();
      this.stepCount /= 2;
      this.steps.length = this.stepCount;
    }
    if (this.aggregated.length === this.columnCount) this.resize(Math.ceil(1.25 * this.columnCount));
    const { times, values } = series;
    series.column = this.aggregated.length;
    series.times = [];
    series.values = [];
    series.value = series.since = 0;
    this.aggregated.push(series);
    for (const [i, time] of times.entries()) {
      this.settle(series, time);
      series.value = values[i];
    }
  }

  private settle(series: Series, time: number): void {
    while (time > this.step * this.stepCount) this.widenSteps();
    const { step } = this;
    const { value, since } = series;
    series.since = time;
    if (value === 0) return;
    let from = since;
    for (let i = Math.floor(since / step); from < time; i++) {
      const to = Math.min(time, (i + 1) * step);
      this.steps[i][series.column] += value * (to - from);
      from = to;
    }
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
