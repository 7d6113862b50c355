// Usage: run.js WORKLOAD PLATFORM SIZE. Prints the final clock.
import { loadPlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import { WORKLOADS, World } from './workloads.js';

const [name, platform, size] = process.argv.slice(2);
const workload = WORKLOADS.get(name);
if (!workload || size === undefined) {
  console.error(`Usage: run.js ${[...WORKLOADS.keys()].join('|')} PLATFORM SIZE`);
  process.exit(64);
}
const engine = new Engine(loadPlatform(platform));
workload(new World(engine), Number(size));
console.log(engine.run().time.toFixed(9));
