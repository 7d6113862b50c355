import { bisectRight } from 'd3';
import type { PackedSeries } from '../page-data.js';

/** A stretch of simulated time. */
export type Slice = readonly [start: number, end: number];

/** A step function of time, which is 0 before its first date. */
export class Curve {
  private sums: Float64Array | undefined;

  constructor(
    private readonly times: Float64Array,
    private readonly values: ArrayLike<number>,
    private readonly unit = 1,
  ) {}

  /** At each date, the highest of some ratios. One with nothing to divide by counts as 0. */
  static highestRatio(ratios: readonly (readonly [above: Curve, below: Curve])[]): Curve {
    const dates = Float64Array.from(new Set(ratios.flat().flatMap(({ times }) => [...times]))).sort();
    const ratioAt = (date: number, curves: readonly [Curve, Curve]): number => {
      const [above, below] = curves.map((curve) => curve.stepAt(date, Infinity).value);
      return below > 0 ? above / below : 0;
    };
    return new Curve(
      dates,
      dates.map((date) => Math.max(...ratios.map((ratio) => ratioAt(date, ratio)))),
    );
  }

  /** The integral from 0 to a date. */
  upTo(time: number): number {
    const { times, values } = this;
    const i = bisectRight(times, time) - 1;
    if (i < 0) return 0;
    if (!this.sums) {
      const sums = (this.sums = new Float64Array(times.length));
      for (let k = 1; k < times.length; k++) sums[k] = sums[k - 1] + values[k - 1] * (times[k] - times[k - 1]);
    }
    return (this.sums[i] + values[i] * (time - times[i])) * this.unit;
  }

  integral([start, end]: Slice): number {
    return this.upTo(end) - this.upTo(start);
  }

  /** Adds its mean over each of the equal columns of a slice. */
  addMeans([start, end]: Slice, into: Float64Array): Float64Array {
    const { times, values, unit } = this;
    const width = (end - start) / into.length;
    const last = into.length - 1;
    for (let i = Math.max(0, bisectRight(times, start) - 1); i < times.length && times[i] < end; i++) {
      const value = values[i] * unit;
      if (value === 0) continue;
      // In columns.
      let from = Math.max(0, (times[i] - start) / width);
      const to = i + 1 < times.length ? Math.min(last + 1, (times[i + 1] - start) / width) : last + 1;
      for (let column = Math.floor(from); from < to; from = ++column)
        into[column] += value * (Math.min(to, column + 1) - from);
    }
    return into;
  }

  /** Its value at a date, and the stretch over which it keeps it. */
  stepAt(time: number, duration: number): { value: number; slice: Slice } {
    const i = bisectRight(this.times, time) - 1;
    return { value: (this.values[i] ?? 0) * this.unit, slice: [this.times[i] ?? 0, this.times[i + 1] ?? duration] };
  }
}

export const ZERO = new Curve(new Float64Array(0), []);

function bytesOf(base64: string): ArrayBuffer {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

export function unpackCurves(packed: PackedSeries, step = 0): Curve[] {
  const times = new Float64Array(bytesOf(packed.times));
  const values = new Float32Array(bytesOf(packed.values));
  const steps = new Uint16Array(bytesOf(packed.steps));
  let grid: Float64Array | undefined;
  let [exactAt, stepAt] = [0, 0];
  return packed.shapes.map(([length, unit]) => {
    if (unit === undefined) {
      exactAt += length;
      return new Curve(times.subarray(exactAt - length, exactAt), values.subarray(exactAt - length, exactAt));
    }
    grid ??= Float64Array.from({ length }, (_, i) => i * step);
    return new Curve(grid, steps.subarray(stepAt, (stepAt += length)), unit);
  });
}
