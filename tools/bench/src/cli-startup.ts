// Times `sim run` on a small application against `node -e 0`, in turns, and prints the medians.
import { median, timeProcess } from './timing.js';

const SIM_RUN = ['apps/cli/bin/sim.js', 'run', 'apps/ping-pong/src/app.ts', '--platform', 'platforms/pair.xml'];

const time = (args: readonly string[]): number => 1000 * timeProcess(process.execPath, ...args).seconds;
const rounds = Array.from({ length: 21 }, () => [time(['-e', '0']), time(SIM_RUN)]);
const [node, sim] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
console.log(`node -e 0 ${node.toFixed(0)} ms, sim run ${sim.toFixed(0)} ms, ratio ${(sim / node).toFixed(1)}`);
