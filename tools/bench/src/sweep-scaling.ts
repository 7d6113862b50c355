// Times a sweep of 1,000 runs of about 50 ms with one worker, then with two. An argument sets another number of runs.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TARGET_SECONDS = 0.05;
const inRepository = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const runs = Number(process.argv[2] ?? 1000);
const folder = mkdtempSync(join(tmpdir(), 'sim-bench-'));

function time(count: number, tasks: number, workers: number): number {
  const file = join(folder, 'study.json');
  const study = {
    app: inRepository('apps/master-workers/src/app.ts'),
    platform: inRepository('platforms/cluster.xml'),
    params: { tasks, spread: 0.5 },
    seeds: { from: 1, to: count },
  };
  writeFileSync(file, JSON.stringify(study));
  const args = [inRepository('apps/cli/bin/sim.js'), 'sweep', file, '--restart', '--json', `--workers=${workers}`];
  const started = performance.now();
  const output = execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' });
  if (JSON.parse(output).statuses.ok !== count) throw new Error(`Some runs failed: ${output}`);
  return (performance.now() - started) / 1000;
}

try {
  // The difference between two sweeps leaves out start-up and warm-up.
  const secondsPerRun = (time(70, 5000, 1) - time(20, 5000, 1)) / 50;
  const tasks = Math.round((5000 * TARGET_SECONDS) / secondsPerRun);
  const [one, two] = [time(runs, tasks, 1), time(runs, tasks, 2)];
  console.log(`${runs} runs of ${tasks} tasks, ${((1000 * one) / runs).toFixed(0)} ms each`);
  console.log(`1 worker ${one.toFixed(1)} s, 2 workers ${two.toFixed(1)} s, ratio ${(two / one).toFixed(2)}`);
} finally {
  rmSync(folder, { recursive: true });
}
