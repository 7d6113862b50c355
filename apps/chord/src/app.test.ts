import { fileURLToPath } from 'node:url';
import { loadPlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import chord from './app.js';

const platform = loadPlatform(fileURLToPath(new URL('../platform.xml', import.meta.url)));

function run(params) {
  const engine = new Engine(platform, { seed: 1 });
  const metrics = chord(engine, params);
  expect(engine.run()).toMatchObject({ time: params.duration, finished: true });
  return metrics();
}

test('on a stable ring every lookup is right, after half of log2(n) hops and one to the owner', () => {
  const { lookups, successRate, meanHops, crashes } = run({ nodes: 256, duration: 60, lifetime: 0 });
  expect([successRate, crashes]).toEqual([1, 0]);
  expect(lookups).toBeGreaterThan(2 * 256 - 20);
  expect(Math.abs(meanHops - (8 / 2 + 1))).toBeLessThan(0.5);
});

test('the ring still answers once most of its nodes have been replaced', () => {
  const { successRate, crashes, joins } = run({ nodes: 40, duration: 1200, lifetime: 600, period: 10 });
  expect(crashes).toBeGreaterThan(60);
  expect(joins).toBeGreaterThan(crashes - 3);
  // A newcomer's keys go astray for half a period on average, which is 5 s of its 600.
  expect(successRate).toBeGreaterThan(0.97);
  expect(successRate).toBeLessThan(1);
});

test('a ring of two, which is often a ring of one, goes on', () => {
  expect(run({ nodes: 2, duration: 2000, lifetime: 200, period: 5 }).successRate).toBeGreaterThan(0.8);
});
