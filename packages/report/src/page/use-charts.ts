import { area, axisLeft, curveStepAfter, line, max, range, scaleLinear, select, stack } from 'd3';
import { rank } from './answers.js';
import { addTooltip, button, card, h, legend } from './dom.js';
import { quantity, seconds } from './format.js';
import type { Report } from './report.js';
import { groupOf, KINDS, RATE_UNITS, type Group, type Place } from './resources.js';
import { drawTimeAxis } from './time-axis.js';

const [TOP, BOTTOM, LEFT, RIGHT] = [8, 96, 78, 16];
const SUGGESTED = 50;

/** Use by category, stacked under a dashed line for the capacity. Gives the function that draws it. */
function addChart(figure: HTMLElement, report: Report, group: Group): () => void {
  const { resources } = report;
  const svg = select(figure)
    .append('svg')
    .attr('height', BOTTOM + 22);
  const [plot, limit] = [svg.append('g'), svg.append('path').attr('class', 'capacity')];
  const xAxis = svg.append('g').attr('transform', `translate(0,${BOTTOM})`);
  const yAxis = svg.append('g').attr('class', 'axis').attr('transform', `translate(${LEFT},0)`);
  const element = svg.node() as SVGSVGElement;
  const entries = resources.legendOf(group.kind);
  addTooltip(element, ({ clientX }) => {
    const time = scaleLinear([LEFT, element.clientWidth - RIGHT], report.slice).clamp(true);
    const x = Math.min(Math.max(clientX - element.getBoundingClientRect().left, LEFT), element.clientWidth - RIGHT);
    return [...resources.describe(group, [time(x - 1), time(x + 1)]), `around ${seconds(time(x), 6)}`];
  });
  return () => {
    const right = element.clientWidth - RIGHT;
    const columns = Math.max(1, Math.round((right - LEFT) / (group.members.length > 200 ? 4 : 1)));
    const { layers, capacity } = resources.sample(group, report.slice, columns);
    // The last column comes twice, to give it its width.
    const indexes = [...range(columns), columns - 1];
    const stacked = stack<number, number>()
      .keys(range(layers.length))
      .value((i, layer) => layers[layer][i])(indexes);
    const highest = Math.max(max(capacity) ?? 0, max(stacked[stacked.length - 1], (it) => it[1]) ?? 0) || 1;
    const [x, y] = [scaleLinear([0, columns], [LEFT, right]), scaleLinear([0, highest], [BOTTOM, TOP])];
    const shape = area<[number, number]>(
      (_, i) => x(i),
      ([low]) => y(low),
      ([, high]) => y(high),
    ).curve(curveStepAfter);
    plot
      .selectAll('path')
      .data(stacked)
      .join('path')
      .attr('fill', (_, i) => entries[i].color)
      .attr('d', (layer) => shape(layer.map(([low, high]) => [low, high])));
    limit.attr(
      'd',
      line<number>(
        (_, i) => x(i),
        (i) => y(capacity[i]),
      ).curve(curveStepAfter)(indexes),
    );
    drawTimeAxis(xAxis, report.slice, [LEFT, right]);
    const ticks = axisLeft(y)
      .tickValues([0, highest / 2, highest])
      .tickSize(3);
    yAxis.call(ticks.tickFormat((value) => quantity(Number(value), RATE_UNITS[group.kind])));
  };
}

/** Charts of the resources and zones that the reader chooses; at first, the fullest of each kind. */
export function addUseCharts(parent: Element, report: Report): void {
  const { resources } = report;
  if (!resources.hasUse) return;
  const zones = resources.places.filter(({ node }) => node.kind === 'zone');
  const sumsOf = (zone: Place): Group[] => KINDS.map((kind) => resources.within(zone, kind));
  const choices = [
    ...zones.flatMap(sumsOf).filter((it) => it.members.length > 1),
    ...resources.places.flatMap((it) => groupOf(it) ?? []),
  ];
  const suggestions = h('datalist', { id: 'resources' });
  const label = 'Add a host, link, disk or zone';
  const search = h('input', { type: 'search', list: 'resources', placeholder: label, 'aria-label': label });
  const section = card(parent, 'use', 'Use over time', search, suggestions);
  const grid = section.appendChild(h('div', { class: 'charts' }));
  const key = resources.categories.length > 0 && legend(resources.legendOf('host'), 'Categories');
  section.append(
    h('div', { class: 'footer' }, key, h('span', { class: 'muted hint' }, 'The dashed line is the capacity.')),
  );
  const charts = new Map<string, () => void>();

  function add(group: Group): void {
    const key = `${group.kind} ${group.name}`;
    if (charts.has(key)) return;
    const remove = (): void => {
      charts.delete(key);
      figure.remove();
    };
    const kind = group.members.length === 1 && h('span', { class: 'muted' }, `${group.kind} `);
    const caption = h('figcaption', {}, h('span', {}, kind, group.name), button('×', remove, 'Remove this chart'));
    const figure = grid.appendChild(h('figure', {}, caption));
    charts.set(key, addChart(figure, report, group));
  }

  function suggest(): void {
    const text = search.value.toLowerCase();
    const names = choices.map(({ name }) => name).filter((name) => name.toLowerCase().includes(text));
    suggestions.replaceChildren(...names.slice(0, SUGGESTED).map((value) => h('option', { value })));
  }

  report.choose = (group) => {
    add(group);
    report.redraw();
    section.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
  };
  search.addEventListener('input', () => {
    search.setCustomValidity('');
    suggest();
  });
  search.addEventListener('change', () => {
    const typed = search.value;
    const ofZones = zones.filter(({ name }) => name === typed).flatMap(sumsOf);
    const chosen = [...choices.filter(({ name }) => name === typed), ...ofZones.filter((it) => it.members.length > 0)];
    chosen.forEach(report.choose);
    if (chosen.length > 0) search.value = '';
    else if (typed) search.setCustomValidity('No host, link, disk or zone has this name.');
    if (document.activeElement === search) search.reportValidity();
    suggest();
  });
  suggest();
  const hosts = resources.within(resources.root, 'host');
  const [host, link, disk] = KINDS.map((kind) => rank(report, kind)[0]?.group);
  // The sum of hosts that are mostly idle is a flat line.
  const hasSum = hosts.members.length > 1 && resources.load(hosts, report.whole).share > 0.1;
  for (const group of [hasSum ? hosts : host, link, disk, disk && host]) if (group) add(group);
  report.addView(() => charts.forEach((draw) => draw()));
}
