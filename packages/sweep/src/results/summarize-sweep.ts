import jStat from 'jstat';
import type { Row } from '../sweep.js';
import { columnsOf } from './columns.js';

/** A measure over the seeds of one combination. */
export interface Estimate {
  readonly count: number;
  readonly mean: number;
  /** Half the width of the mean's 95% confidence interval, by Student's t. It needs two values. */
  readonly margin?: number;
}

/** The runs that differ only by their seed. */
export interface SweepGroup {
  /** By the output's column names. */
  readonly inputs: Readonly<Record<string, unknown>>;
  readonly runs: number;
  /** Those that are not `ok`, and are left out of the estimates. */
  readonly failed: number;
  readonly estimates: Readonly<Record<string, Estimate | undefined>>;
}

/** A sweep's rows, averaged over seeds. */
export interface SweepSummary {
  /** The inputs that take several values. */
  readonly varied: readonly string[];
  /** `time`, then each metric that is a number. */
  readonly measures: readonly string[];
  readonly groups: readonly SweepGroup[];
}

function estimate(values: readonly number[]): Estimate {
  const count = values.length;
  if (count === 1) return { count, mean: values[0] };
  // Exactly, with no rounding noise, for a model that draws nothing at random.
  if (values.every((value) => value === values[0])) return { count, mean: values[0], margin: 0 };
  const margin = (jStat.studentt.inv(0.975, count - 1) * jStat.stdev(values, true)) / Math.sqrt(count);
  return { count, mean: jStat.mean(values), margin };
}

const isNumber = (value: unknown): value is number => typeof value === 'number';

/** Means and confidence intervals over seeds. */
export function summarizeSweep(rows: readonly Row[]): SweepSummary {
  const columns = columnsOf(rows);
  const inputs = columns.filter(({ role }) => role === 'input');
  const varied = inputs.filter(({ values }) => new Set(values.map((value) => JSON.stringify(value))).size > 1);
  const measures = columns.filter(({ role, values }) => role === 'measure' && values.some(isNumber));
  const members = new Map<string, number[]>();
  for (const index of rows.keys()) {
    const key = JSON.stringify(varied.map(({ values }) => values[index]));
    const group = members.get(key) ?? [];
    members.set(key, group);
    group.push(index);
  }
  const groups = [...members.values()].map((indices): SweepGroup => {
    const good = indices.filter((index) => rows[index].outcome.status === 'ok');
    const estimates = measures.flatMap(({ name, values }) => {
      const sample = good.map((index) => values[index]).filter(isNumber);
      return sample.length > 0 ? [[name, estimate(sample)] as const] : [];
    });
    return {
      inputs: Object.fromEntries(inputs.map(({ name, values }) => [name, values[indices[0]]])),
      runs: indices.length,
      failed: indices.length - good.length,
      estimates: Object.fromEntries(estimates),
    };
  });
  return { varied: varied.map(({ name }) => name), measures: measures.map(({ name }) => name), groups };
}
