import type { Estimate, Row, SweepSummary } from '@sim/sweep';
import { formatTable } from '../../output/table.js';

const LISTED = { groups: 100, measures: 5, errors: 3 };

const label = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

function formatEstimate(estimate: Estimate | undefined): string {
  if (!estimate) return '';
  return `${rounded(estimate.mean, 6)}${estimate.margin ? ` ± ${rounded(estimate.margin, 2)}` : ''}`;
}

/** One line for each combination. */
export function describeSummary({ varied, measures, groups }: SweepSummary): string {
  const shown = measures.slice(0, LISTED.measures);
  const rows = groups
    .slice(0, LISTED.groups)
    .map(({ inputs, runs, failed, estimates }) => [
      ...varied.map((name) => label(inputs[name])),
      failed > 0 ? `${runs - failed} of ${runs}` : runs,
      ...shown.map((name) => formatEstimate(estimates[name])),
    ]);
  const notes = [
    groups.some(({ runs }) => runs > 1) && 'Means over seeds, ± half the 95% confidence interval where they differ.',
    groups.length > rows.length && `--json and --report have ${groups.length - rows.length} more combinations.`,
    measures.length > shown.length && `--json and --report have ${measures.length - shown.length} more metrics.`,
  ].filter(Boolean);
  return [formatTable(rows, { head: [...varied, 'runs', ...shown] }), notes.join('\n')].filter(Boolean).join('\n\n');
}

/** How many runs have each status. */
export function countStatuses(rows: readonly Row[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const { outcome } of rows) counts[outcome.status] = (counts[outcome.status] ?? 0) + 1;
  return counts;
}

/** The first few different errors, a line each. */
export function describeFailures(rows: readonly Row[]): string[] {
  const lines = rows.flatMap(({ outcome: { status, error } }) => (error ? `${status}: ${error.split('\n')[0]}` : []));
  return [...new Set(lines)].slice(0, LISTED.errors);
}
