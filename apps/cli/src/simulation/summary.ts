import type { RunResult } from '@sim/s4u';
import { jsonReplacer, print, printJson, printNote } from '../output/print.js';
import { formatNumber, formatTable } from '../output/table.js';

/** What an application measured, by name. */
export type Metrics = Readonly<Record<string, unknown>>;

/** What a run has to say. Commands and observers add to `rows`, `sections` and `json`. */
export interface Summary {
  readonly result: RunResult;
  /** The run threw. Nothing of this will be printed, but observers should close their files. */
  readonly failed: boolean;
  readonly metrics: Metrics;
  readonly wallSeconds: number;
  /** Lines such as `['Energy', '12 J']`, shown before the metrics. */
  readonly rows: [label: string, value: string][];
  /** Blocks of text, such as tables, shown last. */
  readonly sections: string[];
  /** The object of `--json`. */
  readonly json: Record<string, unknown>;
}

const LONGEST_VALUE = 200;

export function formatMetric(value: unknown): string {
  if (typeof value === 'number') return formatNumber(value);
  const text = typeof value === 'string' ? value : String(JSON.stringify(value, jsonReplacer));
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}… (--json has all of it)` : text;
}

/** The wall time goes to standard error, so that the same run always gives the same standard output. */
export function printSummary(summary: Summary, { json = false, showMetrics = true } = {}): void {
  const { result, rows, metrics, sections, wallSeconds } = summary;
  if (result.deadlock) printNote(result.deadlock.message);
  if (json) return printJson(summary.json);
  const measures = showMetrics ? Object.entries(metrics).map(([name, value]) => [name, formatMetric(value)]) : [];
  const table = formatTable([...rows, ...(measures.length > 0 ? [['', ''], ...measures] : [])]);
  print([table, ...sections].join('\n\n'));
  printNote(`\nWall time: ${wallSeconds.toFixed(3)} s`);
}
