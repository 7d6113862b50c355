// What tracing costs, and the size and opening time of a large report.
//   node tools/bench/dist/tracing.js [WORKLOAD [MODE]]
// Each run is a process of its own, timed from its start to its last byte. The first two workloads have a million
// activities on 1,000 hosts.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parsePlatform } from '@sim/platform';
import { renderReport } from '@sim/report';
import { Engine } from '@sim/s4u';
import { summarizeRun, writeTrace } from '@sim/trace';

const HOSTS = 1000;
/** A round is a put, a get and an execution. */
const ROUNDS = 334;
/** The fastest is kept. */
const REPEATS = 3;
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
  /** The worst case, and so a small one: each start or end changes the rate of all 100 flows. */
  backbone(engine) {
    const hosts = engine.hosts.slice(0, 100);
    for (const [rank, host] of hosts.entries()) {
      host.spawn('peer', function* (self) {
        for (let i = 0; i < 50; i++)
          yield* host.sendTo(hosts[(rank + 1) % hosts.length], 1e6 * (1 + self.random.next()));
      });
    }
  },
};

function play(workload: string, mode: string, file: string): void {
  const shared = workload === 'backbone' ? 'bb_bw="1.25GBps" bb_lat="0"' : '';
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

async function compare(workloads: readonly string[]): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'sim-tracing-'));
  try {
    for (const workload of workloads) {
      let plain: Times | undefined;
      for (const mode of MODES) {
        const file = join(folder, `run.${mode}`);
        const args = [fileURLToPath(import.meta.url), workload, mode, file];
        const runs = Array.from({ length: REPEATS }, () => execFileSync(process.execPath, args, { encoding: 'utf8' }));
        const [times] = runs.map((text) => JSON.parse(text) as Times).sort((a, b) => a.wall - b.wall);
        const base = (plain ??= times);
        const cells = (['wall', 'cpu'] as const).map(
          (clock) => `${clock} ${times[clock].toFixed(2)} s (x${(times[clock] / base[clock]).toFixed(2)})`,
        );
        if (mode !== 'none') cells.push(`${(statSync(file).size / 1e6).toFixed(1)} MB`);
        if (mode === 'html') cells.push(await secondsToOpen(file));
        console.log([workload.padEnd(15), mode, ...cells].join('  '));
        rmSync(file, { force: true });
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [workload, mode, file = `run.${mode}`] = process.argv.slice(2);
if (mode) play(workload, mode, file);
else await compare(workload ? [workload] : Object.keys(WORKLOADS));
