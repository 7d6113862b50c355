const APP = `// Run it:       sim run app.ts --platform platform.xml
// Then try:     --param jobs=100 --param flops=1e8, or change the machines in platform.xml
import type { Engine } from '@sim/s4u';

/** The first host hands jobs out, and each of the others takes the next one as soon as it is free. */
export default function (engine: Engine, { jobs = 8, flops = 1e9, bytes = 1e6 }) {
  const [front, ...nodes] = engine.hosts;
  const queue = engine.mailbox<number | 'stop'>('jobs');
  let done = 0;

  // An actor is a generator function. It writes yield* before whatever takes simulated time.
  front.spawn('master', function* () {
    for (let job = 1; job <= jobs; job++) yield* queue.put(job, { bytes });
    for (let left = nodes.length; left > 0; left--) yield* queue.put('stop', { bytes: 0 });
  });

  for (const node of nodes) {
    node.spawn('worker', function* (self) {
      for (;;) {
        const job = yield* queue.get();
        if (job === 'stop') return;
        yield* self.execute(flops);
        self.log.info(\`job \${job} is done\`);
        done++;
      }
    });
  }

  // These metrics are read after the run.
  return () => ({ done, jobsPerSecond: done / engine.now });
}
`;

const PLATFORM = `<?xml version="1.0"?>
<!DOCTYPE platform SYSTEM "https://simgrid.org/simgrid.dtd">
<!-- Five hosts, node-0 to node-4, each with its own cable to one switch.
     To see what a platform holds: sim platform info platform.xml -->
<platform version="4.1">
  <cluster id="cluster" prefix="node-" suffix="" radical="0-4" speed="1Gf" bw="125MBps" lat="50us"/>
</platform>
`;

/** The files that `sim init` writes, by name: the application, then the platform. */
export const STARTER = { 'app.ts': APP, 'platform.xml': PLATFORM };
