import type { SummaryRow } from '@sim/trace';
import { shorten } from './format.js';
import type { Report } from './report.js';

export const LABEL_WIDTH = 150;
const LAYER_HEIGHT = 5;

/** Where the rows are on the canvas. */
export interface Frame {
  readonly rows: readonly SummaryRow[];
  readonly rowHeight: number;
  readonly scrollTop: number;
  readonly height: number;
  readonly plotWidth: number;
}

export function rowHeightFor(report: Report, rowCount: number): number {
  return (rowCount <= 10 ? 22 : 15) + LAYER_HEIGHT * (report.layerNames.length - 1);
}

/** Each column of pixels shows the share of its time that went to each state, so nothing short is lost or inflated. */
function paintBand(
  context: CanvasRenderingContext2D,
  report: Report,
  row: SummaryRow,
  layer: number,
  box: number[],
): void {
  const [top, height, width] = box;
  const members = report.curves[row.life].addMeans(report.slice, new Float64Array(width));
  const floor = new Float64Array(width);
  const fill = (color: string, shareAt: (x: number) => number): void => {
    context.fillStyle = color;
    for (let x = 0, end; x < width; x = end) {
      const [from, share] = [floor[x], shareAt(x)];
      for (end = x + 1; end < width && Math.abs(shareAt(end) - share) + Math.abs(floor[end] - from) < 1e-3;) end++;
      if (share > 1e-3) context.fillRect(LABEL_WIDTH + x, top + height * (1 - from - share), end - x, height * share);
    }
  };
  if (layer === 0) fill('rgb(128 138 150 / 0.16)', (x) => Math.min(1, members[x]));
  for (const [state, series] of row.states) {
    if (report.states[state].layer !== layer) continue;
    const shares = report.curves[series].addMeans(report.slice, new Float64Array(width));
    for (let x = 0; x < width; x++) shares[x] /= Math.max(1, members[x]);
    fill(report.states[state].color, (x) => shares[x]);
    for (let x = 0; x < width; x++) floor[x] += shares[x];
  }
}

export function paintRows(context: CanvasRenderingContext2D, report: Report, frame: Frame, ink: string): void {
  const { rows, rowHeight, scrollTop, height, plotWidth } = frame;
  const layers = report.layerNames.length;
  const main = rowHeight - 3 - LAYER_HEIGHT * (layers - 1);
  context.font = '11px system-ui, sans-serif';
  context.textAlign = 'right';
  context.textBaseline = 'middle';
  for (let i = Math.floor(scrollTop / rowHeight); i < rows.length && i * rowHeight < scrollTop + height; i++) {
    const top = i * rowHeight - scrollTop + 1;
    context.fillStyle = ink;
    context.fillText(shorten(rows[i].name, 24), LABEL_WIDTH - 8, top + main / 2 + 1, LABEL_WIDTH - 10);
    paintBand(context, report, rows[i], 0, [top, main, plotWidth]);
    for (let layer = 1; layer < layers; layer++) {
      paintBand(context, report, rows[i], layer, [
        top + main + LAYER_HEIGHT * (layer - 1) + 1,
        LAYER_HEIGHT - 1,
        plotWidth,
      ]);
    }
  }
}

/** Draws the marks, and the messages if asked, over the rows. */
export function paintOverlay(
  context: CanvasRenderingContext2D,
  report: Report,
  frame: Frame,
  ink: string,
  hasMessages: boolean,
): void {
  const { data, slice } = report;
  const { rows, rowHeight, scrollTop, height, plotWidth } = frame;
  const xOf = (time: number): number => LABEL_WIDTH + (plotWidth * (time - slice[0])) / (slice[1] - slice[0]);
  const ys = new Map(rows.map((row, i) => [row, (i + 0.5) * rowHeight - scrollTop]));
  context.beginPath();
  context.rect(LABEL_WIDTH, 0, plotWidth, height);
  context.clip();
  context.strokeStyle = context.fillStyle = ink;
  for (const [time] of data.marks) context.fillRect(xOf(time), 0, 1, height);
  if (!hasMessages) return;
  const shown = data.messages.filter(([, , start, end]) => end >= slice[0] && start <= slice[1]);
  context.globalAlpha = Math.max(0.12, Math.min(0.9, 12 / Math.sqrt(shown.length)));
  for (const [from, to, start, end] of shown) {
    const [x0, y0, x1, y1] = [xOf(start), ys.get(data.rows[from]), xOf(end), ys.get(data.rows[to])];
    if (y0 === undefined || y1 === undefined || Math.max(y0, y1) < 0 || Math.min(y0, y1) > height) continue;
    const angle = Math.atan2(y1 - y0, x1 - x0);
    context.beginPath();
    context.moveTo(x0, y0);
    for (const side of [0.45, -0.45]) {
      context.lineTo(x1, y1);
      context.lineTo(x1 - 6 * Math.cos(angle + side), y1 - 6 * Math.sin(angle + side));
    }
    context.stroke();
  }
}
