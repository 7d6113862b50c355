import { axisBottom, scaleLinear, type Selection } from 'd3';
import type { Slice } from './curve.js';

const UNITS = [
  ['s', 1],
  ['ms', 1e3],
  ['µs', 1e6],
  ['ns', 1e9],
] as const;

/** Draws dates between two abscissas, each with its unit. */
export function drawTimeAxis(into: Selection<SVGGElement, unknown, null, undefined>, slice: Slice, range: Slice): void {
  const [unit, factor] = UNITS.find(([, it]) => slice[1] * it >= 1) ?? UNITS[3];
  const scale = scaleLinear([slice[0] * factor, slice[1] * factor], range);
  const ticks = Math.max(2, (range[1] - range[0]) / 110);
  const format = scale.tickFormat(ticks);
  const axis = axisBottom(scale).ticks(ticks).tickSizeOuter(0);
  into.attr('class', 'axis').call(axis.tickFormat((value) => `${format(value)} ${unit}`));
}
