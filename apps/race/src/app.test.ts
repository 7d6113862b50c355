import { fileURLToPath } from 'node:url';
import { assertCorrect, check } from '@sim/check';
import { loadPlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import race from './app.js';

const platform = loadPlatform(fileURLToPath(new URL('../../../platforms/cluster.xml', import.meta.url)));

test.each([1, 2, 3, 4])('a simulation with seed %i does not show the bug', (seed) => {
  const logs: string[] = [];
  const engine = new Engine(platform, { seed, logOutput: (text) => void logs.push(text) });
  race(engine, {});
  engine.run();
  expect(logs).toEqual([expect.stringContaining('read 42')]);
});

test('the checker finds a read that overtakes the copy', () => {
  const [{ message, steps, criticalStep = 0 }] = check(platform, (engine) => race(engine, {})).faults;
  expect(message).toContain('read 0 after 42 was written');
  expect(steps[criticalStep - 1].description).toMatch(/^posts the put of {"read":true}/);
});

test('waiting for the replicas cures it', () => {
  assertCorrect(platform, (engine) => race(engine, { waitForReplicas: true }));
});
