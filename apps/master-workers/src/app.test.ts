import { fileURLToPath } from 'node:url';
import { loadDeployment, loadPlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import masterWorkers, { master, worker } from './app.js';

const path = (name: string) => fileURLToPath(new URL(`../../../${name}`, import.meta.url));

function engineOn(platform: string, logs: string[] = []) {
  const options = { config: { 'network/model': 'raw' }, logOutput: (text: string) => void logs.push(text) };
  return new Engine(loadPlatform(path(`platforms/${platform}`)), options);
}

test('equal workers share the tasks equally', () => {
  const engine = engineOn('cluster.xml');
  const metrics = masterWorkers(engine, { tasks: 12, workers: 4, bytes: 0 });
  expect(engine.run().deadlock).toBeUndefined();
  // Three rounds of a second. The latencies add less than 2 ms.
  expect(metrics()).toEqual({ tasksPerSecond: expect.closeTo(12 / 3, 2) });
});

test('with the deployment file, faster hosts do more tasks', () => {
  const logs: string[] = [];
  const engine = engineOn('small.xml', logs);
  engine.deploy(loadDeployment(path('apps/master-workers/deployment.xml')), { master, worker });
  masterWorkers(engine, {});
  expect(engine.run().deadlock).toBeUndefined();
  const done = [...logs.join('').matchAll(/(\w+) did (\d+)/g)].map(([, host, count]) => ({ host, count: +count }));
  expect(done.sort((a, b) => a.count - b.count).map(({ host }) => host)).toEqual(['dave', 'alice', 'bob', 'carol']);
  expect(done.reduce((sum, { count }) => sum + count, 0)).toBe(100);
});

test('more workers than hosts are refused', () => {
  expect(() => masterWorkers(engineOn('pair.xml'), { workers: 2 })).toThrow(/need more hosts/);
});
