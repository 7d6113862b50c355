import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, ROOT, sim } from '../../testing/sim.js';
import { heldRun, playedSeeds, read, startSweep, studyFiles, until } from '../../testing/sweeps.js';

const sweep = (folder: string, ...options: string[]) => sim(['sweep', 'study.json', ...options], folder);
const SEEDS = [1, 2, 3, 4, 5, 6];

function isRunning(pid: number): boolean {
  const state = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout.trim();
  return state !== '' && !state.startsWith('Z');
}

test('rows hold results and failures, whatever the number of workers', () => {
  const files = studyFiles({ params: { n: [1, 'stuck', 'wrong', 3] }, seeds: [1, 2], output: 'out/rows.jsonl' });
  const [one, three] = [folderWith(files), folderWith(files)];
  const { status, stdout } = sweep(one, '--workers=1', '--json', '--report=page.html');
  sweep(three, '--workers=3');
  expect(read(three, 'out/rows.jsonl')).toBe(read(one, 'out/rows.jsonl'));

  const rows = read(one, 'out/rows.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(rows.filter(({ seed }) => seed === 2)).toMatchObject([
    { status: 'ok', time: 2, metrics: { runsSeen: 1 } },
    { status: 'deadlock', error: expect.stringContaining('"silent"') },
    { status: 'error', error: expect.stringMatching(/boom\n.*\(app.ts:\d+:\d+\)/) },
    { status: 'ok', time: 6, metrics: { runsSeen: 1 } },
  ]);
  expect(rows[0].metrics.draw).not.toBe(rows[1].metrics.draw);
  expect([status, JSON.parse(stdout).statuses]).toEqual([0, { ok: 4, deadlock: 2, error: 2 }]);
  expect(read(one, 'page.html')).toContain('"title":"study.json"');
});

test.each([
  ['kill -9', (pid: number) => process.kill(pid, 'SIGKILL'), null],
  ['Ctrl-C', (pid: number) => process.kill(-pid, 'SIGINT'), 130],
])('after %s no worker is left, and the same command resumes', async (_, interrupt, exitCode) => {
  const folder = folderWith({ ...studyFiles({ seeds: SEEDS }), hold: '4' });
  const first = startSweep(folder, '--workers=1');
  const worker = await heldRun(folder);
  interrupt(first.pid);
  expect((await first.ended).status).toBe(exitCode);
  await until(() => !isRunning(worker.pid));
  expect(playedSeeds(folder)).toEqual([1, 2, 3]);

  rmSync(join(folder, 'hold'));
  expect(sweep(folder).stderr).toContain('3 of 6 runs were already finished');
  expect(playedSeeds(folder)).toEqual(SEEDS);
  expect(read(folder, 'study.csv').match(/\d(?=,ok,2,)/g)).toEqual(SEEDS.map(String));
});

test('a change to an imported file or to a profile is noticed', () => {
  const folder = folderWith(studyFiles({}));
  sweep(folder);
  appendFileSync(join(folder, 'scale.ts'), '// changed');
  appendFileSync(join(folder, 'half.txt'), '1 1\n');
  expect(sweep(folder)).toMatchObject({ status: 64, stderr: expect.stringMatching(/changed.*half.txt, scale.ts/) });
});

test('a wrong setting is refused before any run', () => {
  const folder = folderWith(studyFiles({ config: { 'network/model': ['CM02', 'LV8'] } }));
  expect(sweep(folder)).toMatchObject({ status: 64, stderr: expect.stringContaining('Did you mean "LV08"') });
  expect(existsSync(join(folder, 'played.log'))).toBe(false);
});

const meanOf = (folder: string, measure: string) =>
  JSON.parse(sweep(folder, '--json').stdout).groups.map(({ estimates }) => estimates[measure].mean);

test('a workflow stands in place of an application, with its scheduler as a parameter', () => {
  const params = { scheduler: ['heft', 'round-robin'] };
  const folder = folderWith({
    'tasks.dot': 'digraph { a [size="2e9"]; b [size="8e9"]; c [size="8e9"]; }',
    'study.json': JSON.stringify({ workflow: 'tasks.dot', platform: join(ROOT, 'platforms/pair.xml'), params }),
  });
  // On hosts of 1 and 2 Gf, 18 Gflop in these three pieces take 8 s at best.
  const [heft, roundRobin] = meanOf(folder, 'makespan');
  expect(heft).toBeCloseTo(8, 2);
  expect(roundRobin).toBeGreaterThanOrEqual(heft);
});

test('an in situ workflow gives what sim insitu gives, for each override', () => {
  const [insitu, platform] = ['workflow.json', 'platform.xml'].map((name) => join(ROOT, 'apps/in-situ', name));
  const key = 'applications.simulation.steps';
  const folder = folderWith({ 'study.json': JSON.stringify({ insitu, platform, params: { [key]: [2, 4] } }) });
  const [short, long] = meanOf(folder, 'makespan');
  expect(short).toBe(JSON.parse(sim(['insitu', insitu, '-p', platform, `--param=${key}=2`, '--json']).stdout).time);
  expect(long).toBeGreaterThan(short);
});
