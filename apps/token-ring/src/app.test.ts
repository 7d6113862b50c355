import { fileURLToPath } from 'node:url';
import { loadPlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import tokenRing from './app.js';

const path = (name: string) => fileURLToPath(new URL(`../../../${name}`, import.meta.url));

function engineOn(platform: string, logs: string[] = []) {
  const options = { config: { 'network/model': 'raw' }, logOutput: (text: string) => void logs.push(text) };
  return new Engine(loadPlatform(path(`platforms/${platform}`)), options);
}

test('a lap is one transfer for each host', () => {
  const engine = engineOn('cluster.xml');
  const metrics = tokenRing(engine, { laps: 2, bytes: 125e6 });
  expect(engine.run().deadlock).toBeUndefined();
  // Two cables and the backbone.
  expect(metrics()).toEqual({ hops: 32, lapTime: expect.closeTo(16 * (1 + 110e-6), 9) });
});
