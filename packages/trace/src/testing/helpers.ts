import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadPlatform } from '@sim/platform';
import { Engine, type Config } from '@sim/s4u';

const folder = mkdtempSync(join(tmpdir(), 'sim-trace-'));
afterAll(() => rmSync(folder, { recursive: true }));
let count = 0;

export const scratch = (extension = 'trace') => join(folder, `${++count}.${extension}`);
export const example = (name: string) => fileURLToPath(new URL(`example/${name}`, import.meta.url));

export function engineOn(platform: string, config: Config = {}) {
  const file = fileURLToPath(new URL(`../../../../platforms/${platform}.xml`, import.meta.url));
  return new Engine(loadPlatform(file), { config, logOutput() {} });
}

/** The run that SimGrid traced in `example/`. */
export function exampleEngine(config: Config = {}) {
  const engine = new Engine(loadPlatform(example('example.xml')), { config });
  const mailbox = engine.mailbox('m');
  engine.host('alice').spawn('sender', function* (self) {
    yield* self.sleep(1);
    yield* self.execute(1e9);
    yield* mailbox.put(null, { bytes: 1e8 });
    yield* self.sleep(2);
  });
  engine.host('bob').spawn('receiver', function* (self) {
    yield* mailbox.get();
    yield* self.execute(4e9);
  });
  return engine;
}

const hasPjDump = !spawnSync('pj_dump', ['--version']).error;

/** `describe`, or a skipped one that says why. */
export function describeWithPjDump(name: string, tests: () => void) {
  if (hasPjDump) return describe(name, tests);
  process.stderr.write(`Skipping "${name}": pj_dump is not installed (Debian's package is pajeng).\n`);
  describe.skip(name, tests);
}

/** The rows that PajeNG prints, as cells. It throws if PajeNG refuses the file. */
export function dump(file: string, ...flags: string[]) {
  const text = execFileSync('pj_dump', [...flags, file], { encoding: 'utf8', maxBuffer: 1e9 });
  return cellsOf(text);
}

export function cellsOf(text: string) {
  const lines = text.trimEnd().split('\n');
  return lines.map((line) => line.split(', '));
}

export const statesOf = (rows: string[][], container: string) =>
  rows
    .filter((row) => row[0] === 'State' && row[1] === container && Number(row[5]) > 0)
    .map((row) => [row[7], Number(row[3]), Number(row[4])])
    .sort((a, b) => Number(a[1]) - Number(b[1]));

export const integralOf = (rows: string[][], container: string, variable: string) =>
  rows
    .filter((row) => row[0] === 'Variable' && row[1] === container && row[2] === variable)
    .reduce((sum, row) => sum + Number(row[5]) * Number(row[6]), 0);
