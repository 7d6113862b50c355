// Prints how long it takes to read, schedule and simulate a generated workflow.
// Usage: workflow.js [TASKS=100000] [HOSTS=100] [SCHEDULER=heft] [WIDTH=1000]
import { parsePlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import { parseWorkflow, scheduleWorkflow } from '@sim/workflow';

const [taskCount = '100000', hostCount = '100', scheduler = 'heft', width = '1000'] = process.argv.slice(2);

/** Half of the hosts are twice as fast as the others. Each has a cable to a backbone that all share. */
function clusters(count: number): string {
  const cluster = (id: string, size: number, speed: string): string =>
    `<cluster id="${id}" prefix="${id}-" suffix="" radical="1-${size}" speed="${speed}" router_id="${id}-router"
      bw="125MBps" lat="50us" bb_bw="1.25GBps" bb_lat="10us"/>`;
  return `<platform version="4.1"><zone id="site" routing="Full">
    ${cluster('slow', Math.ceil(count / 2), '1Gf')}${cluster('fast', Math.floor(count / 2), '2Gf')}
    <link id="bridge" bandwidth="1.25GBps" latency="100us"/>
    <zoneRoute src="slow" dst="fast" gw_src="slow-router" gw_dst="fast-router"><link_ctn id="bridge"/></zoneRoute>
  </zone></platform>`;
}

/** Layers of tasks of 1 to 60 s. Each reads the files, of 1 to 100 MB, of up to three tasks of the layer before. */
function layers(count: number, size: number, random: () => number): string {
  const ids = Array.from({ length: count }, (_, i) => `task-${i}`);
  const tasks = ids.map((id, i) => {
    const first = (Math.floor(i / size) - 1) * size;
    const parents = first < 0 ? [] : [...new Set([1, 2, 3].map(() => ids[first + Math.floor(random() * size)]))];
    return { id, parents, inputFiles: parents.map((parent) => `${parent}.out`), outputFiles: [`${id}.out`] };
  });
  const files = ids.map((id) => ({ id: `${id}.out`, sizeInBytes: Math.round(1e6 + 99e6 * random()) }));
  const execution = { tasks: ids.map((id) => ({ id, runtimeInSeconds: 1 + 59 * random() })) };
  return JSON.stringify({ workflow: { specification: { tasks, files }, execution } });
}

let total = 0;
function timed<T>(step: string, body: () => T): T {
  const start = performance.now();
  const result = body();
  const seconds = (performance.now() - start) / 1000;
  total += seconds;
  console.log(`${step}: ${seconds.toFixed(2)} s`);
  return result;
}

const engine = new Engine(parsePlatform(clusters(Number(hostCount))));
const text = layers(Number(taskCount), Number(width), () => engine.random.next());
const workflow = timed(`read ${Math.round(text.length / 1e6)} MB`, () => parseWorkflow(text, { referenceSpeed: 1e9 }));
const run = timed(`schedule by ${scheduler}`, () => scheduleWorkflow(engine, workflow, { scheduler }));
timed('simulate', () => engine.run());
console.log(`total: ${total.toFixed(2)} s; peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
console.log(run.metrics());
