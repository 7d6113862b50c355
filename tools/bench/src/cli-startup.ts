// Times `sim run` on a small application against `node -e 0`, in turns, and prints the medians.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const ROUNDS = 21;
const cwd = fileURLToPath(new URL('../../..', import.meta.url));
const SIM_RUN = ['apps/cli/bin/sim.js', 'run', 'apps/ping-pong/src/app.ts', '--platform', 'platforms/pair.xml'];

function time(args: readonly string[]): number {
  const started = performance.now();
  execFileSync(process.execPath, args, { cwd, stdio: 'pipe' });
  return performance.now() - started;
}

const rounds = Array.from({ length: ROUNDS }, () => [time(['-e', '0']), time(SIM_RUN)]);
const [node, sim] = [0, 1].map((column) => rounds.map((round) => round[column]).sort((a, b) => a - b)[ROUNDS >> 1]);
console.log(`node -e 0 ${node.toFixed(0)} ms, sim run ${sim.toFixed(0)} ms, ratio ${(sim / node).toFixed(1)}`);
