import { join } from 'node:path';
import { folderWith, ROOT, sim } from '../../testing/sim.js';

const CLUSTER = join(ROOT, 'platforms/cluster.xml');
const folder = folderWith({
  'fork.dot': '\ufeffdigraph {\r\n a [size="1e9"]; b [size="2e9"]; c [size="3e9"]\r\n a -> { b c }\r\n}',
  'send.dot': 'digraph { a -> b [size=6750000] }',
  'loop.dot': 'digraph {\n a -> b -> a\n}',
  'flaky.xml': `<platform version="4.1"><zone id="z" routing="Full">
    <host id="h" speed="1Gf" state_file="off.txt"/></zone></platform>`,
  'off.txt': '2 0\n',
});
const workflow = (...args: string[]) => sim(['workflow', '--platform', CLUSTER, ...args], folder);

test('it prints the makespan, the critical path and the use of hosts', () => {
  const { status, stdout } = workflow('fork.dot');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Makespan +4 s\nCritical path +4 s\nTasks +5 \(with root and end\)\n/);
  expect(stdout).not.toContain('Actors');
  expect(stdout).toMatch(/^c +node-0 +1 s +4 s$/m);
  expect(stdout).toMatch(/^node-1 +1 +1 +2 s +50\.0%$/m);
});

test('--hosts and --scheduler choose where and how, and --json has the figures', () => {
  const result = JSON.parse(workflow('fork.dot', '--hosts', 'node-3', '-s', 'MinMin', '--json').stdout);
  expect(result).toMatchObject({
    time: 6,
    metrics: { makespan: 6, criticalPath: 4, hostsUsed: 1, utilisation: 1 },
    hosts: [{ name: 'node-3', tasks: 5, busyTime: 6 }],
  });
});

test('wifi stations have the first rate of their link', () => {
  const options = ['-s', 'round-robin', '--hosts', 'laptop,phone', '--cfg=network/model:raw', '--json'];
  const { stdout } = sim(['workflow', 'send.dot', '-p', join(ROOT, 'platforms/wifi.xml'), ...options], folder);
  // 54 Mb cross the air twice, at 54 Mbps.
  expect(JSON.parse(stdout).time).toBeCloseTo(2, 9);
});

test('--until stops it with no figures', () => {
  expect(JSON.parse(workflow('fork.dot', '--until', '2', '--json').stdout)).toMatchObject({ finished: false, time: 2 });
});

test.each([
  [['loop.dot'], 'loop.dot:2: these tasks wait for one another: "a" -> "b" -> "a"'],
  [['fork.dot', '-s', 'heftt'], 'Did you mean "heft"?'],
  [['fork.dot', '--reference-speed', '2GHz'], '--reference-speed: "2GHz" is not a speed'],
])('%j is bad input', (args, message) => {
  expect(workflow(...args)).toMatchObject({ status: 64, stderr: expect.stringContaining(message) });
});

test('a host that goes off fails the workflow, and says which task it lost', () => {
  const { status, stderr } = sim(['workflow', 'fork.dot', '--platform', 'flaky.xml'], folder);
  expect(status).toBe(1);
  expect(stderr).toMatch(/At 2 s: The execution "c" .* host "h" is off/);
  expect(stderr).not.toMatch(/^\s+at /m);
});
