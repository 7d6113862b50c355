import { parsePlatform } from '@sim/platform';
import { Engine } from '../index.js';
import { trio } from '../testing/trio.js';

const parallel = () => trio({ config: { 'host/model': 'ptask_L07', 'network/model': undefined } });
const oneWay = (bytes: number) => [
  [0, bytes],
  [0, 0],
];

test('a lone task takes its latency, then as long as its slowest resource', () => {
  const { engine, a, b } = parallel();
  engine.createParallelExec({ hosts: [a, b], flops: [2000, 500], bytes: oneWay(3000) }).start();
  expect(engine.run().time).toBe(1 + 3);
});

test('a malleable task goes on with what is left, on more hosts', () => {
  const { engine, a, b } = parallel();
  a.spawn('main', function* (self) {
    const first = self.executeParallelAsync({ hosts: [a], flops: [8000] });
    yield* self.sleep(2);
    first.cancel();
    const each = (first.remaining * 8000) / 2;
    yield* self.executeParallel({ hosts: [a, b], flops: [each, each] });
  });
  expect(engine.run().time).toBe(2 + 3);
});

test('an execution keeps its bound, and each of its threads is an entry', () => {
  const { a, b } = parallel();
  expect(a.executeAsync(1e6, { bound: 100 }).speed).toBe(100);
  const [threaded, plain] = [b.executeAsync(1e6, { threads: 3 }), b.executeAsync(1e6, { priority: 9 })];
  expect([threaded.speed, plain.speed]).toEqual([expect.closeTo(750, 9), expect.closeTo(250, 9)]);
});

test('a flow keeps its rate, and no bytes take no time', () => {
  const { engine, a, b } = parallel();
  const flows = [a.sendToAsync(b, 100, { rate: 50 }), a.sendToAsync(b, 0)];
  engine.run();
  expect(flows.map(({ finishTime }) => finishTime)).toEqual([3, 0]);
});

test('a fatpipe bounds each flow on its own', () => {
  const platform = parsePlatform(`<platform version="4.1"><zone id="z" routing="Full">
    <host id="a" speed="1f"/><host id="b" speed="1f"/><link id="l" bandwidth="10Bps" sharing_policy="FATPIPE"/>
    <route src="a" dst="b"><link_ctn id="l"/></route></zone></platform>`);
  const [a, b] = new Engine(platform, { config: { 'host/model': 'ptask_L07' } }).hosts;
  expect([a.sendToAsync(b, 100, { rate: 1 }), a.sendToAsync(b, 100)].map(({ speed }) => speed)).toEqual([1, 10]);
});

test('a task of one entry counts its bytes', () => {
  const { engine, a } = parallel();
  engine.createParallelExec({ hosts: [a], flops: [1000], bytes: [[3e10]] }).start();
  expect(engine.run().time).toBeCloseTo(3, 9);
});

test.each([
  ['b', 0, 'HostFailure'],
  ['b', 2, 'HostFailure'],
  ['ab', 0, 'NetworkFailure'],
  ['ab', 0.5, 'NetworkFailure'],
])('it fails at once if %s is off at %d s, even where it does not compute', (name, date, code) => {
  const { engine, a, b } = parallel();
  const turnOff = () => (name === 'b' ? b : engine.link(name)).turnOff();
  if (date === 0) turnOff();
  else engine.at(date, turnOff);
  const task = engine.createParallelExec({ hosts: [a, b], flops: [9000, 0], bytes: oneWay(1) }).start();
  engine.run();
  expect([task.finishTime, task.error]).toMatchObject([date, { code }]);
});

test('changes of speed and bandwidth apply at once', () => {
  const { engine, a, b } = parallel();
  const task = engine.createParallelExec({ hosts: [a, b], flops: [4000, 0], bytes: oneWay(1000) }).start();
  engine.run({ until: 2 });
  const changes = [() => {}, () => a.setPstate(1), () => engine.link('ab').setBandwidth(100)];
  expect(changes.map((change) => (change(), task.speed))).toEqual([0.25, 0.125, 0.1]);
});

test('under the default model, one entry is an ordinary execution, and more name the model to use', () => {
  const { engine, a, b } = trio();
  const task = engine.createParallelExec({ hosts: [a], flops: [1000] }).start();
  a.executeAsync(5000);
  engine.run();
  expect(task.finishTime).toBe(2);
  expect(() => engine.createParallelExec({ hosts: [a, b], flops: [1, 1] })).toThrow('ptask_L07');
});

test('lists of the wrong size, virtual machines and a second model are refused', () => {
  const { engine, a, b } = parallel();
  expect(() => engine.createParallelExec({ hosts: [a, b], flops: [1] })).toThrow('must be 2, one for each host');
  expect(() => engine.createParallelExec({ hosts: [a, b], bytes: [[0, 1], [0]] })).toThrow('matrix of bytes');
  expect(() => engine.createParallelExec({ hosts: [a], flops: 5 as never })).toThrow('must be a list');
  expect(() => engine.createVm('v', a)).toThrow('no virtual machines');
  expect(() => trio({ config: { 'host/model': 'ptask_L07' } })).toThrow('replaces network/model');
});
