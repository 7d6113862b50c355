import type { SummarySeries } from '@sim/trace';
import type { PackedSeries } from './page-data.js';

const LEVELS = 65_534;

const base64 = ({ buffer }: ArrayBufferView): string => Buffer.from(buffer).toString('base64');

/** Each rounding error is carried to the next step, so that sums over many steps stay right. */
function quantize(values: ArrayLike<number>, into: Uint16Array, start: number): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, values[i]);
  const unit = largest / LEVELS;
  for (let i = 0, carry = 0; unit > 0 && i < values.length; i++) {
    const exact = Math.max(0, values[i]) / unit + carry;
    into[start + i] = Math.max(0, Math.round(exact));
    carry = exact - into[start + i];
  }
  return unit;
}

export function packSeries(all: readonly SummarySeries[]): PackedSeries {
  const lengthOf = (isExact: boolean): number =>
    all.reduce((sum, series) => sum + (Boolean(series.times) === isExact ? series.values.length : 0), 0);
  const times = new Float64Array(lengthOf(true));
  const values = new Float32Array(times.length);
  const steps = new Uint16Array(lengthOf(false));
  let [exactAt, stepAt] = [0, 0];
  const shapes = all.map((series): [number, number?] => {
    const { length } = series.values;
    if (!series.times) {
      stepAt += length;
      return [length, quantize(series.values, steps, stepAt - length)];
    }
    times.set(series.times, exactAt);
    values.set(series.values, exactAt);
    exactAt += length;
    return [length];
  });
  return { shapes, times: base64(times), values: base64(values), steps: base64(steps) };
}
