import { area, brushX, curveStep, scaleLinear, select, type D3BrushEvent } from 'd3';
import { button, card, h, legend } from './dom.js';
import { KIND_COLORS } from './palette.js';
import type { Report } from './report.js';
import { KINDS, type Kind } from './resources.js';
import { drawTimeAxis } from './time-axis.js';

const COLUMNS = 240;
const [TOP, BOTTOM, LEFT, RIGHT] = [6, 52, 38, 16];
const PLAY_SECONDS = 15;
const NAMES = { host: 'all hosts', link: 'busiest link', disk: 'busiest disk' };

/** The share in use at each date: of all hosts together, or of the link or disk that is then the fullest. */
function overview({ resources, whole }: Report, kind: Kind): number[] {
  const all = resources.within(resources.root, kind);
  const used = all.members.filter((it) => !it.node.isFatpipe && (it.use.upTo(whole[1]) > 0 || it.categories.length));
  if (used.length === 0) return [];
  const shares = new Array<number>(COLUMNS).fill(0);
  for (const group of kind === 'host' ? [all] : used.map((place) => ({ ...all, members: [place] }))) {
    const { layers, capacity } = resources.sample(group, whole, COLUMNS);
    for (let i = 0; i < COLUMNS; i++) {
      const use = layers.reduce((sum, layer) => sum + layer[i], 0);
      shares[i] = Math.max(shares[i], Math.min(1, use / capacity[i] || 0));
    }
  }
  return shares;
}

function playButton(report: Report): HTMLButtonElement {
  const [, duration] = report.whole;
  let frame = 0;
  const stop = (): void => {
    cancelAnimationFrame(frame);
    frame = 0;
    element.textContent = 'Play';
  };
  const advance = (last: number) => (now: number) => {
    const shift = (duration * Math.max(0, now - last)) / (1000 * PLAY_SECONDS);
    const [start, end] = report.slice;
    report.setSlice(start + shift, end + shift);
    if (end + shift >= duration) stop();
    else frame = requestAnimationFrame(advance(now));
  };
  const element = button('Play', () => {
    if (frame) return stop();
    const [start, end] = report.slice;
    if (end >= duration * (1 - 1e-9)) report.setSlice(0, report.isWhole ? duration / 10 : end - start);
    element.textContent = 'Pause';
    frame = requestAnimationFrame(advance(performance.now()));
  });
  return element;
}

/** The whole run at a glance, with the slice to drag, type or play. */
export function addSliceBar(parent: Element, report: Report): void {
  const [from, to] = ['start', 'end'].map((end) =>
    h('input', { id: `slice-${end}`, type: 'number', min: '0', step: 'any', 'aria-label': `Slice ${end}, in seconds` }),
  );
  const [, duration] = report.whole;
  const typed = (moved: HTMLInputElement) => () => {
    const [start, end] = [Math.max(0, from.valueAsNumber), Math.min(duration, to.valueAsNumber)];
    if (start < end) report.setSlice(start, end);
    else if (moved === from && start < duration) report.setSlice(start, duration);
    else if (moved === to && end > 0) report.setSlice(0, end);
    else report.redraw();
  };
  for (const input of [from, to]) input.addEventListener('change', typed(input));
  const lines = KINDS.map((kind) => ({ kind, shares: overview(report, kind) })).filter((it) => it.shares.length > 0);
  const key = legend(lines.map(({ kind }) => ({ name: NAMES[kind], color: KIND_COLORS[kind] })));
  const reset = button('Whole run', () => report.setSlice(...report.whole));
  const range = h('span', {}, from, ' to ', to, ' s');
  const section = card(parent, 'slice', 'Time slice', key, range, playButton(report), reset);
  const svg = select(section)
    .append('svg')
    .attr('height', BOTTOM + 20);
  const [plot, axis, handle] = [svg.append('g'), svg.append('g'), svg.append('g').attr('class', 'brush')];
  axis.attr('transform', `translate(0,${BOTTOM})`);
  for (const [text, y] of [
    ['100%', TOP + 6],
    ['0%', BOTTOM],
  ] as const) {
    svg
      .append('text')
      .attr('class', 'muted')
      .attr('text-anchor', 'end')
      .attr('x', LEFT - 6)
      .attr('y', y)
      .text(text);
  }

  const x = scaleLinear(report.whole, [0, 0]);
  let isDragging = false;
  const brush = brushX<unknown>().on('start brush end', ({ type, selection, sourceEvent }: D3BrushEvent<unknown>) => {
    if (!sourceEvent) return;
    isDragging = type !== 'end';
    const [start, end] = (selection as [number, number] | null) ?? [0, 0];
    if (start < end) report.setSlice(x.invert(start), x.invert(end));
    else if (!isDragging) report.setSlice(...report.whole);
  });

  function resize(right: number): void {
    x.range([LEFT, right]);
    drawTimeAxis(axis, report.whole, [LEFT, right]);
    handle.call(
      brush.extent([
        [LEFT, TOP - 4],
        [right, BOTTOM],
      ]),
    );
    const shape = area<number>(
      (_, i) => LEFT + (i * (right - LEFT)) / (COLUMNS - 1),
      BOTTOM,
      scaleLinear([BOTTOM, TOP]),
    ).curve(curveStep);
    plot
      .selectAll('path')
      .data(lines)
      .join('path')
      .attr('d', ({ kind, shares }) => (kind === 'host' ? shape : shape.lineY1())(shares))
      .attr('fill', ({ kind }) => (kind === 'host' ? KIND_COLORS.host : 'none'))
      .attr('fill-opacity', 0.55)
      .attr('stroke', ({ kind }) => (kind === 'host' ? 'none' : KIND_COLORS[kind]))
      .attr('stroke-width', 1.3);
  }

  report.addView(() => {
    const right = (svg.node() as SVGSVGElement).clientWidth - RIGHT;
    if (right !== x.range()[1]) resize(right);
    const [start, end] = report.slice;
    const digits = Math.min(15, 5 + Math.max(0, Math.round(Math.log10(end / (end - start)))));
    [from.value, to.value] = [start, end].map((date) => String(Number(date.toPrecision(digits))));
    reset.disabled = report.isWhole;
    // With no selection, a drag anywhere starts a new slice.
    if (!isDragging) handle.call(brush.move, report.isWhole ? null : [x(start), Math.max(x(end), x(start) + 1)]);
  });
}
