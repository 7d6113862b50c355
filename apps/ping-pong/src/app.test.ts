import { fileURLToPath } from 'node:url';
import { loadPlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import pingPong from './app.js';

const path = (name: string) => fileURLToPath(new URL(`../../../${name}`, import.meta.url));

function engineOn(platform: string, logs: string[] = []) {
  const options = { config: { 'network/model': 'raw' }, logOutput: (text: string) => void logs.push(text) };
  return new Engine(loadPlatform(path(`platforms/${platform}`)), options);
}

test('a round trip takes twice the latency and twice the size over the bandwidth', () => {
  const engine = engineOn('pair.xml');
  const metrics = pingPong(engine, { rounds: 4, bytes: 125e6 });
  expect(engine.run().time).toBeCloseTo(8 * (1 + 50e-6), 9);
  expect(metrics()).toEqual({ roundTrip: expect.closeTo(2 * (1 + 50e-6), 9) });
});

test('a misspelt parameter is refused', () => {
  expect(() => pingPong(engineOn('pair.xml'), { round: 4 })).toThrow(/round/);
});
