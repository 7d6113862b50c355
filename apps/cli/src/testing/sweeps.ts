import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SIM } from './sim.js';

/** Each run notes its seed in played.log. The seed named in the file `hold` spins for as long as that file exists. */
const APP = `
  import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
  import { scale } from './scale.js';
  let runsSeen = 0;
  export default (engine, { n = 1 }) => {
    runsSeen++;
    if (existsSync('hold') && +readFileSync('hold', 'utf8') === engine.seed) {
      const { SLURM_ARRAY_JOB_ID: job, SLURM_JOB_PARTITION: partition } = process.env;
      writeFileSync('held', JSON.stringify({ pid: process.pid, job, partition }));
      while (existsSync('hold'));
    }
    engine.host('h').spawn('solo', function* (self) {
      if (n === 'stuck') yield* engine.mailbox('silent').get();
      if (n === 'wrong') throw new Error('boom');
      yield* self.execute(n * scale);
    });
    return () => {
      appendFileSync('played.log', engine.seed + '\\n');
      return { runsSeen, draw: engine.random.next() };
    };
  };`;

/** The files of a sweep whose runs take 2n simulated seconds. */
export function studyFiles(description: object, folder = ''): Record<string, string> {
  const files = {
    'app.ts': APP,
    'scale.ts': 'export const scale: number = 1e9;',
    'half.txt': '0 0.5\n',
    'p.xml': `<platform version="4.1"><zone id="z" routing="Full">
      <host id="h" speed="1Gf" speed_file="half.txt"/></zone></platform>`,
    'study.json': JSON.stringify({ app: 'app.ts', platform: 'p.xml', ...description }),
  };
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [join(folder, name), text]));
}

export const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

export function playedSeeds(folder: string): number[] {
  const seeds = read(folder, 'played.log').trim().split('\n');
  return seeds.map(Number).sort((a, b) => a - b);
}

export async function until(condition: () => unknown): Promise<void> {
  for (const deadline = Date.now() + 90_000; !condition(); await sleep(50)) {
    if (Date.now() > deadline) throw new Error(`This never came true: ${condition}`);
  }
}

/** Waits for the held run, and gives where it is. */
export async function heldRun(folder: string): Promise<{ pid: number; job: string; partition: string }> {
  await until(() => existsSync(join(folder, 'held')) && read(folder, 'held'));
  return JSON.parse(read(folder, 'held'));
}

/** Starts `sim sweep study.json` as a shell would: in a process group of its own. */
export function startSweep(folder: string, ...options: string[]) {
  const child = spawn(process.execPath, [SIM, 'sweep', 'study.json', ...options], { cwd: folder, detached: true });
  let stderr = '';
  child.stdout.resume();
  child.stderr.on('data', (data) => (stderr += data));
  const ended = once(child, 'close').then(([status]) => ({ status, stderr }));
  return { pid: child.pid as number, ended, stderr: () => stderr };
}
