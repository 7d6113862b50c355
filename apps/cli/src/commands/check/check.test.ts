import { join } from 'node:path';
import { folderWith, ROOT, sim } from '../../testing/sim.js';

const PLATFORM = ['--platform', join(ROOT, 'platforms/cluster.xml')];

const folder = folderWith({
  'draws.ts': `import assert from 'node:assert';
let total: number = 0;
export default (engine, { bad }) => {
  engine.hosts[0].spawn('gambler', function* (self) {
    total += self.random.int(0, 5) * 10;
    total += self.random.int(0, 5);
    console.log('printed');
    self.log.info('drew ' + total);
    assert(total !== bad && total <= 55, 'unlucky');
  });
};`,
  'broken.ts': `throw new Error('at the top');`,
  'common.js': `let runs = 0;
module.exports = (engine) => {
  if (++runs > 1) throw new Error('stale');
  engine.hosts[0].spawn('a', function* (self) { self.random.int(0, 1); });
};`,
  'stuck.ts': `await 0;
export default (engine) => void engine.hosts[0].spawn('lonely', () => engine.mailbox('box').get());`,
});
const run = (command: string, ...args: string[]) => sim([command, ...args, ...PLATFORM], folder);

test('each execution has top-level variables of its own, and prints nothing', () => {
  const { status, stdout, stderr } = run('check', 'draws.ts');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^No fault.*\nExplored 36 executions/)]);
  expect(stderr).not.toMatch(/printed|drew/);
});

test('a CommonJS application starts afresh too, and an error of the top level has its line', () => {
  expect(run('check', 'common.js').stdout).toMatch(/^No fault.*\nExplored 2 executions/);
  expect(run('check', 'broken.ts')).toMatchObject({ status: 1, stderr: expect.stringMatching(/top\n.*broken.ts:1/) });
});

test('a failure has its steps, lines and path, which sim check and sim run both replay', () => {
  const app = ['draws.ts', '--param', 'bad=34'];
  const { status, stdout } = run('check', ...app);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /unlucky\n.*draws.ts:9:[^]*> 2 +gambler \(1\) +draws 4 in \[0, 5\] +\[draws.ts:6\][^]*Path: 1\/3;1\/4\n/,
  );
  const again = run('check', ...app, '--replay', '1/3;1/4');
  expect(again).toMatchObject({ status: 1, stderr: expect.stringContaining('drew 34') });
  expect(again.stdout).toMatch(/draws 4.*\nprinted\n[^]*unlucky/);
  expect(run('run', ...app, '--cfg=model-check/replay:1/3;1/4')).toEqual(again);
});

test('a deadlock exits with 2, and --json tells who waits', () => {
  const { status, stdout } = run('check', 'stuck.ts', '--json');
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({
    verdict: 'deadlock',
    faults: [{ path: '1', blocked: [{ name: 'lonely' }] }],
  });
});

test('a search cut short exits with 3, and a path that does not fit with 64', () => {
  expect(run('check', 'draws.ts', '--cfg=model-check/max-depth:2').status).toBe(3);
  expect(run('check', 'draws.ts', '--replay', '1/9')).toMatchObject({
    status: 64,
    stderr: expect.stringMatching(/^Step 1/),
  });
});
