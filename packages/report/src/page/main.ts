import type { PageData, ReportTable } from '../page-data.js';
import { addAnswers } from './answers.js';
import { button, card, h } from './dom.js';
import { count, number, seconds } from './format.js';
import { addGraph } from './graph.js';
import { Report } from './report.js';
import { addSliceBar } from './slice-bar.js';
import { addTimeline } from './timeline.js';
import { addTreemap } from './treemap.js';
import { addUseCharts } from './use-charts.js';

function toggleTheme(report: Report): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
  report.redraw();
}

function headlineFigures({ data, resources }: Report): HTMLElement {
  const { members } = resources.within(resources.root, 'host');
  const hostCount = members.reduce((sum, { node }) => sum + (node.count ?? 1), 0);
  const counts = Object.entries({ Hosts: hostCount, Actors: data.actorCount, Messages: data.messageCount });
  const figures = [
    { label: 'Simulated time', value: seconds(data.duration, 6) },
    ...counts
      .filter(([label, n]) => n > 0 && !data.figures?.some((it) => it.label === label))
      .map(([label, n]) => ({ label, value: count(n) })),
    ...(data.figures ?? []),
  ];
  const items = figures.map(({ label, value }) =>
    h('div', {}, h('dt', {}, label), h('dd', String(value).length > 16 ? { class: 'long' } : {}, String(value))),
  );
  return h('dl', { id: 'figures' }, ...items);
}

function addTable(parent: Element, { title, columns, rows }: ReportTable, index: number): void {
  const align = (column: number): Record<string, string> =>
    typeof rows[0]?.[column] === 'number' ? { class: 'value' } : {};
  const text = (cell: string | number): string => (typeof cell === 'number' ? number(cell) : String(cell ?? ''));
  const head = h('thead', {}, h('tr', {}, ...columns.map((name, i) => h('th', align(i), name))));
  const body = h(
    'tbody',
    {},
    ...rows.map((row) => h('tr', {}, ...row.map((cell, i) => h('td', align(i), text(cell))))),
  );
  card(parent, `table-${index}`, title).append(h('div', { class: 'table' }, h('table', {}, head, body)));
}

function show(data: PageData): void {
  const report = new Report(data);
  const titles = h('div', {}, h('h1', {}, data.title), data.subtitle && h('p', { class: 'muted' }, data.subtitle));
  const theme = button('◐', () => toggleTheme(report), 'Switch between light and dark');
  const verdict = h('p', { id: 'verdict' });
  const main = document.body.appendChild(h('main', {}, h('header', {}, titles, headlineFigures(report), theme)));
  if (data.warning) main.append(h('p', { class: 'notice warning' }, data.warning));
  if (data.notes.length > 0) main.append(h('p', { id: 'notes', class: 'notice' }, data.notes.join(' ')));
  main.append(verdict);
  addAnswers(main, verdict, report);
  addSliceBar(main, report);
  addTimeline(main, report);
  addUseCharts(main, report);
  if (report.resources.places.length > 1) {
    const pair = main.appendChild(h('div', { class: 'pair' }));
    addGraph(pair, report);
    addTreemap(pair, report);
  }
  for (const text of data.texts ?? []) main.append(h('pre', { class: 'card table' }, text));
  const tables = main.appendChild(h('div', { class: 'pair' }));
  data.tables?.forEach((table, index) => addTable(tables, table, index));

  addEventListener('resize', () => report.redraw());
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => report.redraw());
  report.draw();
}

show(JSON.parse(document.getElementById('data')?.textContent ?? '') as PageData);
