import type { InSituResult } from '@sim/insitu';
import { formatSize } from '@sim/platform';
import { formatTable, type Cell } from '../../output/table.js';

/** One run of a comparison. */
export interface Column {
  readonly name: string;
  readonly result: InSituResult;
  /** Why it did not run to the end, in a word. */
  readonly fault?: string;
  /** What the observers say of it, such as its energy. */
  readonly observed: readonly (readonly [label: string, value: string])[];
}

const TIMES = ['computing', 'reducing', 'moving', 'waiting'] as const;

/** Writes times with one number of decimals, which gives the longest four digits or more. */
function secondsUpTo(longest: number): (seconds: number) => string {
  const decimals = Math.min(9, Math.max(1, 3 - Math.floor(Math.log10(longest || 1))));
  return (seconds) => `${seconds.toFixed(decimals)} s`;
}

function table(head: readonly string[], rows: readonly Cell[][], textColumns: number): string {
  return formatTable(rows, { head, align: head.map((_, i) => (i < textColumns ? 'left' : 'right')) });
}

/** The applications, then the streams, of one run. */
export function describeRun({ makespan, applications, streams }: InSituResult): string[] {
  const seconds = secondsUpTo(makespan);
  const applicationRows = Object.entries(applications).map(([name, { ranks, hosts, steps, finished, ...times }]) => [
    ...[name, ranks, hosts, steps],
    ...TIMES.map((key) => seconds(times[key])),
    finished === null ? 'no' : seconds(finished),
  ]);
  const streamRows = Object.entries(streams).map(([name, stream]) => [
    ...[name, stream.engine, stream.reduction ?? 'none', stream.transactions, stream.dropped],
    ...[stream.bytesPut, stream.bytesDelivered].map(formatSize),
  ]);
  const times = ['Computing', 'Reducing', 'Moving', 'Waiting', 'Finished'];
  const flows = ['Transactions', 'Dropped', 'Put', 'Delivered'];
  return [
    table(['Application', 'Ranks', 'Hosts', 'Steps', ...times], applicationRows, 1),
    ...(streamRows.length > 0 ? [table(['Stream', 'Engine', 'Reduction', ...flows], streamRows, 3)] : []),
  ];
}

/** The first of those that ran to the end in the least time. */
export function fastestOf(columns: readonly Column[]): Column | undefined {
  return columns.filter(({ fault }) => !fault).sort((a, b) => a.result.makespan - b.result.makespan)[0];
}

function describeVerdict(columns: readonly Column[]): string {
  const [baseline] = columns;
  const fastest = fastestOf(columns);
  if (!fastest) return 'None of them ran to the end.';
  const { makespan, streams } = fastest.result;
  const dropped = Object.values(streams).reduce((sum, stream) => sum + stream.dropped, 0);
  const saving = 100 * (1 - makespan / baseline.result.makespan);
  const gain =
    fastest === baseline || baseline.fault ? '' : `, in ${saving.toFixed(1)}% less time than ${baseline.name}`;
  return `Fastest: ${fastest.name}${gain}${dropped > 0 ? `, but it drops ${dropped} transactions` : ''}.`;
}

/** Several runs of one workflow, side by side. */
export function describeComparison(columns: readonly Column[]): string {
  const seconds = secondsUpTo(Math.max(...columns.map(({ result }) => result.makespan)));
  const row = (label: string, cell: (result: InSituResult) => Cell): Cell[] => [
    label,
    ...columns.map(({ result }) => cell(result)),
  ];
  const heading = (label: string): Cell[] => row(label, () => '');
  const { applications, streams } = columns[0].result;
  const rows = [
    ['Makespan', ...columns.map(({ result, fault }) => fault ?? seconds(result.makespan))],
    ...columns[0].observed.map(([label]) => [
      label,
      ...columns.map(({ observed }) => new Map(observed).get(label) ?? ''),
    ]),
    ...Object.entries(applications).flatMap(([name, { ranks }]) => [
      heading(`${name} (${ranks} ${ranks === 1 ? 'rank' : 'ranks'})`),
      ...TIMES.map((key) => row(`  ${key}`, (result) => seconds(result.applications[name][key]))),
    ]),
    ...Object.keys(streams).flatMap((name) => [
      heading(`stream ${name}`),
      row('  put', (result) => formatSize(result.streams[name].bytesPut)),
      row('  delivered', (result) => formatSize(result.streams[name].bytesDelivered)),
      ...(columns.some(({ result }) => result.streams[name].dropped > 0)
        ? [row('  dropped', (result) => result.streams[name].dropped)]
        : []),
    ]),
  ];
  return `${table(['', ...columns.map(({ name }) => name)], rows, 1)}\n\n${describeVerdict(columns)}`;
}
