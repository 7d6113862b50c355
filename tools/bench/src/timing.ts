import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** What one process took, and the last line that it printed. */
export interface Timing {
  readonly seconds: number;
  readonly megabytes: number;
  readonly lastLine: string;
}

/** A path in the repository. */
export function inProject(path: string): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url));
}

/** A folder that goes when the process does. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'sim-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a command under GNU time, which gives its peak memory. */
export function timeProcess(...command: string[]): Timing {
  const start = performance.now();
  const run = spawnSync('/usr/bin/time', ['-f', '%M', ...command], { encoding: 'utf8', maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (run.error) throw new Error(`The benchmarks need GNU time (Debian's "time"): ${run.error.message}`);
  if (run.status !== 0) throw new Error(`${command.join(' ')} failed:\n${run.stderr}`);
  const last = (text: string): string => text.trim().split('\n').at(-1) ?? '';
  return { seconds, megabytes: Number(last(run.stderr)) / 1024, lastLine: last(run.stdout) };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
