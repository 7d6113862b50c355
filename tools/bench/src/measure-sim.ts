import { inProject, timeProcess } from './timing.js';

/** Runs the `sim` command, and gives its metrics, its wall time and its peak memory. */
export function measureSim(args: readonly string[]): Record<string, unknown> {
  const { seconds, megabytes, output } = timeProcess(
    process.execPath,
    inProject('apps/cli/bin/sim.js'),
    ...args,
    '--json',
  );
  const { metrics } = JSON.parse(output) as { metrics: object };
  return { seconds: Number(seconds.toFixed(2)), peakMB: Math.round(megabytes), ...metrics };
}
