import { select } from 'd3';
import { addTooltip } from './dom.js';
import type { Report } from './report.js';
import type { Group } from './resources.js';

/** Makes a box that fills from the bottom with the use of some resources. Gives the function that updates it. */
export function addGlyph(into: SVGGElement, report: Report, group: Group, width: number, height: number): () => void {
  const box = select(into);
  box.append('rect').attr('class', 'empty').attr('width', width).attr('height', height);
  addTooltip(into, () => report.resources.describe(group, report.slice));
  const fills: SVGRectElement[] = [];
  return () => {
    let top = height;
    for (const [i, { share, color }] of report.resources.load(group, report.slice).parts.entries()) {
      if (share <= 0 && !fills[i]) continue;
      fills[i] ??= box.append('rect').attr('width', width).attr('fill', color).node() as SVGRectElement;
      const size = Math.max(0, share) * height;
      fills[i].setAttribute('y', String((top -= size)));
      fills[i].setAttribute('height', String(size));
    }
  };
}
