import { drag, select, type D3DragEvent } from 'd3';
import type { SummaryRow } from '@sim/trace';
import type { Slice } from './curve.js';
import { addTooltip, button, card, h, legend } from './dom.js';
import { count, percent, quantity, seconds } from './format.js';
import type { Report } from './report.js';
import { drawTimeAxis } from './time-axis.js';
import { linesOf, type Line } from './timeline-lines.js';
import { LABEL_WIDTH, paintOverlay, paintRows, rowHeightFor, type Frame } from './timeline-painter.js';

const TALLEST = 440;
const RIGHT = 16;
const LISTED = 4;

/** What a row does within one pixel's worth of time. */
function describe(report: Report, row: SummaryRow, time: number, pixel: number, hasMessages: boolean): string[] {
  const { data, curves, states } = report;
  const near: Slice = [time - pixel / 2, time + pixel / 2];
  const lines = [row.hosts.length > 0 ? `${row.name} on ${row.hosts.join(', then ')}` : row.name];
  lines.push(`at ${seconds(time, 6)}`);
  for (const [state, series] of row.states) {
    const share = curves[series].integral(near) / Math.max(pixel, curves[row.life].integral(near));
    const { value, slice } = curves[series].stepAt(time, data.duration);
    const span = `${seconds(slice[1] - slice[0])}, from ${seconds(slice[0], 6)} to ${seconds(slice[1], 6)}`;
    const isOneSpan = data.step === undefined && value === 1 && share > 0.999;
    if (share > 1e-3) lines.push(`${states[state].name}: ${isOneSpan ? span : `${percent(share)} of the time here`}`);
  }
  const overlaps = (start: number, end: number): boolean => start <= time + 2 * pixel && end >= time - 2 * pixel;
  const index = data.rows.indexOf(row);
  const tasks = data.tasks.filter(([own, start, end]) => own === index && overlaps(start, end));
  for (const [, start, end, name] of tasks.slice(0, LISTED)) lines.push(`task ${name}: ${seconds(end - start)}`);
  const messages = data.messages.filter(
    (it) => hasMessages && it.slice(0, 2).includes(index) && overlaps(it[2], it[3]),
  );
  for (const [from, to, start, end, bytes, label] of messages.slice(0, LISTED)) {
    const size = bytes === null ? '' : `${quantity(bytes, 'B')} in `;
    lines.push(`${data.rows[from].name} → ${data.rows[to].name} (${label}): ${size}${seconds(end - start)}`);
  }
  const marks = data.marks.filter(([date]) => overlaps(date, date));
  return [...lines, ...marks.slice(0, LISTED).map(([, label]) => `mark ${label}`)];
}

/** The states of each actor, and of each host that runs tasks of no actor. Zooming and panning move the slice. */
export function addTimeline(parent: Element, report: Report): void {
  const { data } = report;
  if (data.rows.length === 0) return;
  const hosts = data.rows.filter((row) => !row.isActor);
  const order = new Intl.Collator('en', { numeric: true });
  const all = [...data.rows.filter((row) => row.isActor), ...hosts.sort((a, b) => order.compare(a.name, b.name))];
  const filter = h('input', { type: 'search', placeholder: 'Filter by name or host', 'aria-label': 'Filter by name' });
  const messages = h('input', { type: 'checkbox' });
  const shown = h('span', { class: 'muted shown' });
  const zoomButtons = [button('+', () => report.zoom(0.5), 'Zoom in'), button('−', () => report.zoom(2), 'Zoom out')];
  const toggle = data.messages.length > 0 && h('label', {}, messages, ' Messages');
  const section = card(parent, 'timeline', 'Timeline', shown, filter, toggle, ...zoomButtons);
  const canvas = h('canvas', { role: 'img', 'aria-label': 'States over time, with a line for each actor' });
  const content = h('div', {}, canvas);
  const scroller = section.appendChild(h('div', { class: 'scroller', style: `max-height:${TALLEST}px` }, content));
  const axis = select(section).append('svg').attr('height', 22).append('g');
  const keys = report.layerNames.map((name, layer) => legend(report.statesOf(layer), name && `${name} (thin band)`));
  const hint = h('span', { class: 'muted hint' }, 'Wheel to zoom, drag to pan; over the names, the wheel scrolls.');
  section.append(h('div', { class: 'footer' }, ...keys, hint));
  const opened = new Set<string>();
  let frame: Frame;

  function draw(): void {
    const text = filter.value.trim().toLowerCase();
    const rows = all.filter((row) => [row.name, ...row.hosts].some((name) => name.toLowerCase().includes(text)));
    const rowHeight = rowHeightFor(report, rows.length);
    const lines = linesOf(rows, Math.floor(TALLEST / rowHeight), opened);
    shown.textContent = text && `${count(rows.length)} of ${count(all.length)} lines`;
    content.style.height = `${lines.length * rowHeight}px`;
    const [width, height] = [scroller.clientWidth, Math.min(TALLEST, lines.length * rowHeight)];
    const plotWidth = Math.max(1, width - LABEL_WIDTH - RIGHT);
    frame = { lines, rowHeight, scrollTop: scroller.scrollTop, height, plotWidth };
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    const { color } = getComputedStyle(canvas);
    context.scale(devicePixelRatio, devicePixelRatio);
    paintRows(context, report, frame, color);
    paintOverlay(context, report, frame, color, messages.checked);
    drawTimeAxis(axis, report.slice, [LABEL_WIDTH, LABEL_WIDTH + plotWidth]);
  }

  const pixel = (): number => (report.slice[1] - report.slice[0]) / frame.plotWidth;
  const timeAt = ({ offsetX }: MouseEvent): number => report.slice[0] + (offsetX - LABEL_WIDTH) * pixel();
  const onWheel = (event: WheelEvent): void => {
    if (event.offsetX < LABEL_WIDTH || (report.isWhole && event.deltaY >= 0)) return;
    event.preventDefault();
    report.zoom(2 ** (event.deltaY * (event.deltaMode === 0 ? 0.003 : 0.08)), timeAt(event));
  };
  canvas.addEventListener('wheel', onWheel, { passive: false });
  const pan = ({ dx, dy }: D3DragEvent<HTMLCanvasElement, unknown, unknown>): void => {
    const shift = dx * pixel();
    scroller.scrollTop -= dy;
    report.setSlice(report.slice[0] - shift, report.slice[1] - shift);
  };
  select(canvas).call(drag<HTMLCanvasElement, unknown>().container(section).on('drag', pan));
  const lineAt = ({ offsetY }: MouseEvent): Line | undefined =>
    frame.lines[Math.floor((offsetY + frame.scrollTop) / frame.rowHeight)];
  addTooltip(canvas, (event) => {
    const line = lineAt(event);
    if (!line) return undefined;
    const [row] = line.rows;
    if (line.family !== undefined)
      return [line.family, `The mean of ${count(line.rows.length)} lines. Click to show or hide them all.`];
    if (event.offsetX < LABEL_WIDTH) return [row.name, ...row.hosts];
    return describe(report, row, timeAt(event), pixel(), messages.checked);
  });
  canvas.addEventListener('click', (event) => {
    const family = lineAt(event)?.family;
    if (family !== undefined && !opened.delete(family)) opened.add(family);
    draw();
  });
  scroller.addEventListener('scroll', draw);
  for (const input of [filter, messages]) input.addEventListener('input', draw);
  report.addView(draw);
}
