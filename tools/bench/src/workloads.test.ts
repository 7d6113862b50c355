import { parsePlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import { WORKLOADS, World } from './workloads.js';

test('pingpong sends two messages a round, one after the other', () => {
  const cluster = '<cluster id="c" prefix="n" suffix="" radical="0-1" speed="1Gf" bw="1MBps" lat="1ms"/>';
  const engine = new Engine(parsePlatform(`<platform version="4.1">${cluster}</platform>`));
  WORKLOADS.get('pingpong')?.(new World(engine), 3);
  expect(engine.run().time).toBeCloseTo(6 * (13.01 * 2e-3 + 1000 / 0.97e6), 9);
});
