import { fileURLToPath } from 'node:url';
import { loadPlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import swarm from './app.js';

function run(platform, params) {
  const file = fileURLToPath(new URL(`../../../platforms/${platform}`, import.meta.url));
  const engine = new Engine(loadPlatform(file), { config: { 'network/model': 'raw' } });
  const metrics = swarm(engine, params);
  engine.run();
  return metrics();
}

test('a lone downloader gets the file at the speed of the wire', () => {
  expect(run('pair.xml', { pieces: 10, pieceBytes: 125e6 }).lastDownloadTime).toBeCloseTo(10, 2);
});

test('each peer gets each piece once, far sooner than the seeder alone could send them', () => {
  const { downloads, copiesInAll, lastDownloadTime } = run('cluster.xml', { pieces: 40, pieceBytes: 125e6 });
  expect([downloads, copiesInAll]).toEqual([15, 15]);
  // One copy takes 40 s on a host's cable, and 15 take 60 s on the backbone.
  expect(lastDownloadTime).toBeGreaterThan(60);
  expect(lastDownloadTime).toBeLessThan((15 * 40) / 4);
});

test('the file spreads with one contact and one slot each', () => {
  expect(run('cluster.xml', { pieces: 5, contacts: 1, slots: 1 }).downloads).toBe(15);
});
