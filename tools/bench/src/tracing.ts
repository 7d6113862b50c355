// What tracing costs, and the size and opening time of a large report.
//   node tools/bench/dist/tracing.js [WORKLOAD [MODE]]
// Each run is a process of its own, timed from its start to its last byte. The first two workloads have a million
// activities on 1,000 hosts.
import { execFileSync } from 'node:child_process';
import { existsSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parsePlatform } from '@sim/platform';
import { renderReport } from '@sim/report';
import { Engine, type Host } from '@sim/s4u';
import { summarizeRun, writeTrace } from '@sim/trace';
import { median, scratchFolder } from './timing.js';

const HOSTS = 1000;
/** A round is a put, a get and an execution. */
const ROUNDS = 334;
/** The median is kept: on a shared machine, a short run is more often lucky than a long one. */
const REPEATS = 7;
const MODES = ['none', 'paje', 'json', 'html'];
const CHROMIUM = process.env.CHROMIUM ?? '/usr/bin/chromium';

type Times = Record<'wall' | 'cpu', number>;

const WORKLOADS: Record<string, (engine: Engine) => void> = {
  'master-workers'(engine) {
    const [master, ...workers] = engine.hosts;
    const tasks = engine.mailbox<number>('tasks');
    master.spawn('master', function* (self) {
      for (let i = 0; i < ROUNDS * workers.length; i++) {
        yield* tasks.put(1e9 * (1 + self.random.next()), { bytes: 1e4, category: 'input' });
      }
    });
    for (const host of workers) {
      host.spawn('worker', function* (self) {
        for (let i = 0; i < ROUNDS; i++) yield* self.execute(yield* tasks.get(), { category: 'task' });
      });
    }
  },
  ring(engine) {
    for (const [rank, host] of engine.hosts.entries()) {
      const [inbox, outbox] = [engine.mailbox(`${rank}`), engine.mailbox(`${(rank + 1) % HOSTS}`)];
      host.spawn('peer', function* (self) {
        for (let i = 0; i < ROUNDS; i++) {
          const send = outbox.putAsync(null, { bytes: 1e6 });
          yield* inbox.get();
          yield* self.execute(1e8 * (1 + self.random.next()));
          yield* send.wait();
        }
      });
    }
  },
  backbone: (engine) => shareBackbone(engine.hosts.slice(0, 100), 50),
  crowd: (engine) => shareBackbone(engine.hosts, 3),
};

/** The worst case, and so a small one: each start or end changes the rates of all flows. */
function shareBackbone(hosts: readonly Host[], rounds: number): void {
  for (const [rank, host] of hosts.entries()) {
    host.spawn('peer', function* (self) {
      for (let i = 0; i < rounds; i++)
        yield* host.sendTo(hosts[(rank + 1) % hosts.length], 1e6 * (1 + self.random.next()));
    });
  }
}

function play(workload: string, mode: string, file: string): void {
  const shared = workload === 'backbone' || workload === 'crowd' ? 'bb_bw="1.25GBps" bb_lat="0"' : '';
  const cluster = `<cluster id="c" prefix="n" suffix="" radical="1-${HOSTS}" speed="1Gf" bw="125MBps" lat="50us" ${shared}/>`;
  const engine = new Engine(parsePlatform(`<platform version="4.1">${cluster}</platform>`));
  if (mode === 'paje' || mode === 'json') writeTrace(engine, file);
  const summarize = mode === 'html' ? summarizeRun(engine) : undefined;
  WORKLOADS[workload](engine);
  engine.run();
  if (summarize) writeFileSync(file, renderReport(summarize()));
  const { user, system } = process.cpuUsage();
  console.log(JSON.stringify({ wall: performance.now() / 1000, cpu: (user + system) / 1e6 }));
}

async function secondsToOpen(file: string): Promise<string> {
  if (!existsSync(CHROMIUM)) return `not opened: there is no ${CHROMIUM}`;
  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch({ executablePath: CHROMIUM });
  try {
    const page = await browser.newPage();
    const start = performance.now();
    await page.goto(pathToFileURL(file).href, { timeout: 0 });
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
    return `opens in ${((performance.now() - start) / 1000).toFixed(2)} s`;
  } finally {
    await browser.close();
  }
}

function timeRun(workload: string, mode: string, file: string): Times {
  // Emptying the last run's large file is not the cost of this one.
  rmSync(file, { force: true });
  const args = [fileURLToPath(import.meta.url), workload, mode, file];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Times;
}

async function compare(workload: string, folder: string): Promise<void> {
  const files = MODES.map((mode) => join(folder, `run.${mode}`));
  // The modes take turns, so that a slow spell of the machine falls on all of them.
  const rounds = Array.from({ length: REPEATS }, () => MODES.map((mode, m) => timeRun(workload, mode, files[m])));
  for (const [m, mode] of MODES.entries()) {
    const cells = (['wall', 'cpu'] as const).map((clock) => {
      const [plain, traced] = [0, m].map((index) => median(rounds.map((round) => round[index][clock])));
      return `${clock} ${traced.toFixed(2)} s (x${(traced / plain).toFixed(2)})`;
    });
    if (mode !== 'none') cells.push(`${(statSync(files[m]).size / 1e6).toFixed(1)} MB`);
    if (mode === 'html') cells.push(await secondsToOpen(files[m]));
    console.log([workload.padEnd(15), mode, ...cells].join('  '));
  }
}

const [workload, mode, file = `run.${mode}`] = process.argv.slice(2);
if (mode) play(workload, mode, file);
else {
  const folder = scratchFolder();
  for (const name of workload ? [workload] : Object.keys(WORKLOADS)) await compare(name, folder);
}
