// Prints how the cost of an event grows with the size of a simulation.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inProject, median, scratchFolder, timeProcess, type Timing } from './timing.js';

const scratch = scratchFolder();
const CROSSBAR = 'bw="125MBps" lat="5ms"';
const BACKBONE = 'bw="125MBps" lat="50us" bb_bw="2.25GBps" bb_lat="500us"';
const NARROW_BACKBONE = 'bw="125MBps" lat="50us" bb_bw="100MBps" bb_lat="500us"';

function play(workload: string, hosts: number, links: string, size: number): Timing {
  const file = join(scratch, 'cluster.xml');
  const cluster = `<cluster id="c" prefix="n" suffix="" radical="0-${hosts - 1}" speed="1Gf" ${links}/>`;
  writeFileSync(file, `<platform version="4.1">${cluster}</platform>`);
  return timeProcess(process.execPath, inProject('tools/bench/dist/run.js'), workload, file, String(size));
}

/** An event is one message, with the sleep or the task that goes with it. */
function report(workload: string, hosts: number, links: string, size: number, events: number): void {
  const { seconds, megabytes } = play(workload, hosts, links, size);
  const cost = `${((1e6 * (seconds - startUp)) / events).toFixed(1)} µs for each of ${events} events`;
  console.log(`${workload} on ${hosts} hosts: ${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB, ${cost}`);
}

const startUp = median(Array.from({ length: 7 }, () => play('pingpong', 2, CROSSBAR, 0).seconds));

for (const workers of [1000, 10_000]) report('master-workers', workers + 1, BACKBONE, 500_000 / workers, 500_000);
for (const hosts of [2000, 20_000, 200_000]) report('gossip', hosts, CROSSBAR, 10, 10 * hosts);
report('gossip', 500_000, CROSSBAR, 2, 1_000_000);
for (const flows of [10_000, 100_000]) report('incast', flows + 1, NARROW_BACKBONE, 1_000_000, flows);
