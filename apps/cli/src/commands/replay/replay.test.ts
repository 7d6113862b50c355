import { join } from 'node:path';
import { folderWith, ROOT, sim } from '../../testing/sim.js';

const replay = (files, ...args) =>
  sim(['replay', ...args, '--platform', join(ROOT, 'platforms/pair.xml')], folderWith(files));

test('it plays usual actions and those of a module, and tells where each actor ran', () => {
  const files = {
    'a.txt': 'p0 compute 1e9\np1 twice 3e9\n',
    'more.ts': 'export function* twice(self, action) { yield* self.execute(2 * action.flops(0)); }',
  };
  expect(JSON.parse(replay(files, 'a.txt', '--actions', 'more.ts', '--json').stdout)).toMatchObject({
    time: 3,
    metrics: { actions: 2 },
    replayed: [
      { name: 'p0', host: 'alice', finished: 1 },
      { name: 'p1', host: 'bob', finished: 3 },
    ],
  });
});

test('a deployment may give each actor a file beside it', () => {
  const files = {
    'run/p0.txt': 'p0 compute 1e9',
    'run/d.xml':
      '<platform version="4.1"><actor host="bob" function="p0"><argument value="p0.txt"/></actor></platform>',
  };
  expect(replay(files, '--deployment', 'run/d.xml').stdout).toMatch(/p0 +bob +0.5 s/);
});

test('wifi stations have the first rate of their link', () => {
  const folder = folderWith({ 'a.txt': 'laptop send phone 54Mb\nphone recv laptop' });
  const options = ['-p', join(ROOT, 'platforms/wifi.xml'), '--cfg=network/model:raw', '--json'];
  // The message crosses the air twice, at 54 Mbps.
  expect(JSON.parse(sim(['replay', 'a.txt', ...options], folder).stdout).time).toBeCloseTo(2, 9);
});

test('a missing route is bad input, at the line that needs it', () => {
  const folder = folderWith({
    'a.txt': 'a send b 1\nb recv a',
    'apart.xml': `<platform version="4.1"><zone id="z" routing="Full">
      <host id="a" speed="1Gf"/><host id="b" speed="1Gf"/></zone></platform>`,
  });
  const { status, stderr } = sim(['replay', 'a.txt', '-p', 'apart.xml'], folder);
  expect([status, stderr]).toEqual([64, expect.stringMatching(/^a\.txt:\d: No route from "a" to "b".*\n$/)]);
});

test.each([
  ['p0 sleep 1\np0 compute lots', 64, 'a.txt:2: "lots" is not a number of flops'],
  ['# nothing', 64, 'a.txt has no actions'],
  ['p0 recv p1', 2, 'a.txt:1: Blocked for ever in: p0 recv p1'],
])('%j ends with code %d and no stack', (text, code, message) => {
  const { status, stderr } = replay({ 'a.txt': text }, 'a.txt');
  expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});
