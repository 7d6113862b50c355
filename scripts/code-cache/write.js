// Writes the code caches that the bundled packages lack for the Node that runs this. A cache holds only the functions that have
// been called, so this first plays a few small simulations.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';
import { cacheNameOf } from './cache-name.js';

const PACKAGES = ['check', 'dtlmod', 'energy', 'mpi', 'packet', 'trace'];
const COMMANDS = [
  'run apps/master-workers/src/app.ts --platform platforms/small.xml',
  'run apps/heat/src/app.ts --platform apps/heat/platform.xml --param steps=10',
  'mpirun -platform apps/allreduce/platform.xml --cfg=smpi/simulate-computation:no apps/allreduce/src/app.ts 1024',
];

/** By URL, the scripts that were loaded with no cache, or with one that V8 refused. */
const uncached = new Map();
vm.Script = class extends vm.Script {
  constructor(code, options) {
    super(code, options);
    if (options?.filename?.endsWith('.cjs') && this.cachedDataRejected !== false) uncached.set(options.filename, this);
  }
};

async function playExamples() {
  const [{ write: out }, { write: err }] = [process.stdout, process.stderr];
  let printed = '';
  process.stdout.write = process.stderr.write = (text) => Boolean((printed += text));
  for (const command of COMMANDS) if (!process.exitCode) await main(['node', 'sim', ...command.split(' ')]);
  [process.stdout.write, process.stderr.write] = [out, err];
  if (process.exitCode) throw new Error(`An example failed, so no code cache was written:\n${printed}`);
}

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
const { main } = await import('../../apps/cli/dist/bundle/main.js');
for (const name of PACKAGES) await import(`../../packages/${name}/dist/bundle.js`);
if (uncached.size > 0) await playExamples();
for (const [url, script] of uncached) {
  const file = fileURLToPath(new URL(cacheNameOf(readFileSync(new URL(url), 'utf8')), url));
  // A simulation that starts now must not read half a cache.
  writeFileSync(`${file}.part`, script.createCachedData());
  renameSync(`${file}.part`, file);
}
