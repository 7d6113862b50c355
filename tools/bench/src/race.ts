// Usage: race.js [WORKLOAD...]. Times whole processes, in turn with SimGrid's where libsimgrid-dev and g++ are installed.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { inProject, median, scratchFolder, timeProcess } from './timing.js';

const RUNS = 3;
/** The platform and the size of each workload, then SimGrid's faster setting for it, if it has one. */
const RACES = new Map([
  ['pingpong', ['pair', '1000000']],
  ['master-workers', ['backbone', '500']],
  ['contention', ['fat-tree', '4', '--cfg=network/optim:Full']],
  ['stencil', ['torus', '15']],
  ['gossip', ['crossbar', '10']],
  ['load', ['huge', '1000000']],
]);
/** Small stacks with no guard pages are SimGrid's own advice for many actors. */
const PEER_FLAGS = ['--cfg=contexts/stack-size:16', '--cfg=contexts/guard-size:0', '--log=root.thres:critical'];

const peer = join(scratchFolder(), 'peer');
const compilation = ['-std=c++17', '-O2', inProject('tools/bench/peer.cpp'), '-lsimgrid', '-o', peer];
const hasPeer = spawnSync('g++', compilation).status === 0;
if (!hasPeer) console.error('SimGrid or g++ is missing, so sim runs alone.');

const rows = [...RACES].flatMap(([workload, [platform, size, ...tuning]]) => {
  if (process.argv.length > 2 && !process.argv.includes(workload)) return [];
  const args = [workload, inProject(`tools/bench/platforms/${platform}.xml`), size];
  const runs = Array.from({ length: RUNS }, () => {
    const ours = timeProcess(process.execPath, inProject('tools/bench/dist/run.js'), ...args);
    const theirs = hasPeer ? timeProcess(peer, ...args, ...PEER_FLAGS, ...tuning) : undefined;
    if (theirs && !(Math.abs(Number(ours.output) / Number(theirs.output) - 1) <= 1e-5)) {
      throw new Error(`${workload} ends at ${ours.output}, and in SimGrid at ${theirs.output}.`);
    }
    return {
      'sim s': ours.seconds,
      'sim MB': ours.megabytes,
      ...(theirs && {
        'SimGrid s': theirs.seconds,
        'SimGrid MB': theirs.megabytes,
        'speed-up': theirs.seconds / ours.seconds,
      }),
    } as Record<string, number>;
  });
  const medians = Object.keys(runs[0]).map((key) => [key, Number(median(runs.map((run) => run[key])).toFixed(2))]);
  return [[workload, Object.fromEntries(medians)]];
});
console.table(Object.fromEntries(rows));
