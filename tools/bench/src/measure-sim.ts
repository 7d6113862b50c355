import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** Runs the `sim` command from the project's root, and gives its metrics, its wall time and its peak memory. */
export function measureSim(args: readonly string[]): Record<string, unknown> {
  const command = ['--import', REPORT_PEAK, 'apps/cli/bin/sim.js', ...args, '--json'];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: ROOT, encoding: 'utf8' });
  const seconds = Number(((performance.now() - start) / 1000).toFixed(2));
  if (status !== 0) throw new Error(`sim ${args.join(' ')} failed:\n${stderr}`);
  const peakMB = Math.round((Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6);
  return { seconds, peakMB, ...(JSON.parse(stdout) as { metrics: object }).metrics };
}
