// Usage: in-situ.js [race|large|long]... Prints the time and peak memory of staged streams, as whole processes.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { inProject, median, scratchFolder, timeProcess, type Timing } from './timing.js';

/** The final clock of the race in DTLMod 0.5. */
const RACE_CLOCK = 12.031876972;

function stage(side: number, subscribers: number, transactions: number, pattern: string): Timing {
  const args = [side, subscribers, transactions, pattern].map(String);
  return timeProcess(process.execPath, inProject('tools/bench/dist/in-situ-run.js'), ...args);
}

function report(what: string, { seconds, megabytes }: Timing): void {
  console.log(`${what}: ${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`);
}

/** Debian has no DTLMod, which took 1.5 times as long on this stream as SimGrid on `pingpong`: so that is the rival. */
function race(): void {
  const peer = join(scratchFolder(), 'peer');
  const compilation = ['-std=c++17', '-O2', inProject('tools/bench/peer.cpp'), '-lsimgrid', '-o', peer];
  const hasPeer = spawnSync('g++', compilation).status === 0;
  const pingpong = [peer, 'pingpong', inProject('tools/bench/platforms/pair.xml'), '1000000'];
  const ratios = [1, 2, 3].map(() => {
    const ours = stage(8, 64, 10, 'slabs');
    if (!(Math.abs(Number(ours.output) / RACE_CLOCK - 1) <= 1e-6)) throw new Error(`It ends at ${ours.output}.`);
    report('512 publishers, 64 subscribers of slabs, 10 transactions', ours);
    if (!hasPeer) return NaN;
    const theirs = timeProcess(...pingpong, '--log=root.thres:critical');
    report("SimGrid's pingpong", theirs);
    return ours.seconds / theirs.seconds;
  });
  console.log(hasPeer ? `Median ratio: ${median(ratios).toFixed(2)}` : 'SimGrid or g++ is missing, so sim ran alone.');
}

function large(): void {
  for (const pattern of ['blocks', 'slabs']) {
    report(`4,096 publishers, 256 subscribers of ${pattern}, 10 transactions`, stage(16, 256, 10, pattern));
  }
}

function long(): void {
  for (const pattern of ['blocks', 'moving']) {
    for (const transactions of [20_000, 200_000]) {
      report(
        `8 publishers, 2 subscribers, ${pattern}, ${transactions} transactions`,
        stage(2, 2, transactions, pattern),
      );
    }
  }
}

for (const [name, measure] of Object.entries({ race, large, long })) {
  if (process.argv.length === 2 || process.argv.includes(name)) measure();
}
