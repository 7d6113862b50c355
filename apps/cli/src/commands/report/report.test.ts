import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, ROOT, sim, SIM } from '../../testing/sim.js';

const APP = `export default (engine, { fails }) => {
  engine.host('node-0').spawn('a', function* (self) {
    yield* self.execute(2e9);
    if (fails) throw new Error('oops');
  });
  return () => ({ answer: 42 });
};`;

function run(...flags: string[]) {
  const folder = folderWith({ 'app.js': APP });
  const result = sim(['run', 'app.js', '-p', join(ROOT, 'platforms/cluster.xml'), ...flags], folder);
  return { ...result, folder, read: (name: string) => readFileSync(join(folder, name), 'utf8') };
}

test('a trace that stops early becomes a page and a CSV', () => {
  const { folder, read } = run('--trace', 'a.trace', '--until', '1');
  expect(sim(['report', 'a.trace', '--csv'], folder).stdout).toContain(
    'host,node-0,cluster,flop,1000000000,1000000000,1,',
  );
  expect(sim(['report', 'a.trace'], folder).status).toBe(0);
  expect(read('a.html')).toContain('"name":"a-1"');
});

test('the settings write simgrid.trace, and the page has the metrics', () => {
  const { read } = run('--cfg=tracing:yes', '--cfg=tracing/actor:yes', '--report', 'a.html');
  expect(read('simgrid.trace')).toContain('"a-1"');
  expect(read('simgrid.trace')).not.toContain('speed_used');
  expect(read('a.html')).toContain('["answer","42"]');
});

test('a run that fails leaves a whole trace, and a page that says so', () => {
  const { status, read } = run('--param', 'fails=true', '--trace', 'a.json', '--report', 'a.html');
  expect(status).toBe(1);
  expect(JSON.parse(read('a.json')).traceEvents).toContainEqual(expect.objectContaining({ ph: 'E', ts: 2e6 }));
  expect(read('a.html')).toContain('The application failed');
});

test.each([
  ['const x = ;', '--trace'],
  ['export default (engine) => engine.host("none");', '--report'],
])('bad input keeps the last output, and leaves no empty one: %s', (app, flag) => {
  const folder = folderWith({ 'app.js': app, last: 'precious' });
  for (const file of ['last', 'new']) {
    expect(sim(['run', 'app.js', '-p', join(ROOT, 'platforms/cluster.xml'), flag, file], folder).status).toBe(64);
  }
  expect(readdirSync(folder).sort()).toEqual(['app.js', 'last']);
  expect(readFileSync(join(folder, 'last'), 'utf8')).toBe('precious');
});

test.each([
  ['--trace', 'app.js', 'would overwrite'],
  ['--trace', 'a.html', 'write --report a.html'],
  ['--trace', '', 'an empty one'],
  ['--report', 'none/a.html', 'its folder does not exist'],
])('%s %s is refused', (flag, file, message) => {
  const { status, stderr, read } = run(flag, file);
  expect([status, read('app.js')]).toEqual([64, APP]);
  expect(stderr).toContain(message);
});

test.each([
  ['export default (engine) => engine.host("none");', []],
  [APP, ['--report', 'none/a.html']],
])('a run that cannot start keeps the last trace (%#)', (app, flags) => {
  const folder = folderWith({ 'app.js': app, last: 'precious' });
  const { status } = sim(
    ['run', 'app.js', '-p', join(ROOT, 'platforms/cluster.xml'), '--trace', 'last', ...flags],
    folder,
  );
  expect([status, readFileSync(join(folder, 'last'), 'utf8')]).toEqual([64, 'precious']);
});

test('a part of a trace that nothing writes is pointed out', () => {
  expect(run('--cfg=tracing/actor:yes').stderr).toContain('add --cfg=tracing:yes');
});

test.each([
  ['report /dev/stdin -o a.html --csv', 'can be read only once'],
  ['platform info /dev/stdin', 'is it cut short'],
])('bad input from a pipe is told like any other: sim %s', (args, message) => {
  const command = `echo '<platform' | "$0" "$1" ${args}`;
  const { status, stderr } = spawnSync('sh', ['-c', command, process.execPath, SIM], {
    cwd: folderWith(),
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([64, expect.stringContaining(message)]);
});
