import { fileURLToPath } from 'node:url';
import { loadPlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import fileServer from './app.js';

const platform = loadPlatform(fileURLToPath(new URL('../platform.xml', import.meta.url)));

function run(params) {
  const engine = new Engine(platform, { config: { 'network/model': 'raw' } });
  const metrics = fileServer(engine, params);
  return { time: engine.run().time, ...metrics() };
}

test('a miss pays for the array, the slow line and the copy, and a hit only for the fast disk', () => {
  const exchange = 2 * 50e-6 + (200 + 30e6) / 1.25e9;
  const miss = 10e6 / 100e6 + (5e-3 + 30e6 / 125e6) + 30e6 / 1e9;
  const hit = 30e6 / 2e9;
  const { time, hitRate } = run({ clients: 1, requests: 2, files: 1 });
  expect(time).toBeCloseTo(2 * exchange + miss + hit, 6);
  expect(hitRate).toBe(0.5);
});

test('clients who ask for one file at once share one fetch', () => {
  expect(run({ clients: 10, requests: 1, files: 1 }).hitRate).toBe(0.9);
});

test('a cache that is too small for a file keeps none, and every request is still served', () => {
  expect(run({ requests: 5, cache: '1MB' })).toMatchObject({ served: 40, hitRate: 0, cachedFiles: 0 });
});

test('when a few files are popular, LRU beats FIFO', () => {
  const [lru, fifo] = [run({ eviction: 'lru' }), run({ eviction: 'fifo' })];
  expect([lru.cachedFiles, fifo.cachedFiles]).toEqual([33, 33]);
  expect(lru.hitRate).toBeGreaterThan(fifo.hitRate);
});
