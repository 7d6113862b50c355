import { fileURLToPath } from 'node:url';
import { loadPlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import consolidation from './app.js';

const platform = loadPlatform(fileURLToPath(new URL('../platform.xml', import.meta.url)));

function play(params: object) {
  const engine = new Engine(platform, { log: 'root.threshold:warning' });
  const metrics = consolidation(engine, params);
  expect(engine.run().deadlock).toBeUndefined();
  return { engine, ...(metrics() as { kWh: number; migrations: number; lateMinutes: number }) };
}

test('each technique saves energy, both save most, and few minutes are late', () => {
  const [neither, dvfs, packed, both] = [0, 1, 2, 3].map((bits) =>
    play({ hours: 12, dvfs: bits % 2 === 1, consolidate: bits > 1 }),
  );
  // Eight hosts draw between 95 W and 220 W each.
  expect(neither.kWh).toBeGreaterThan(8 * 0.095 * 12);
  expect(neither.kWh).toBeLessThan(8 * 0.22 * 12);
  expect(dvfs.kWh).toBeLessThan(neither.kWh);
  expect(packed.kWh).toBeLessThan(dvfs.kWh);
  expect(both.kWh).toBeLessThanOrEqual(packed.kWh);
  expect([neither.migrations, neither.lateMinutes, dvfs.lateMinutes]).toEqual([0, 0, 0]);
  expect(both.lateMinutes).toBeLessThan(0.01 * 24 * 12 * 60);
});

test('at night, a few machines end up on one host, at its lowest speed', () => {
  const { engine, migrations } = play({ vms: 4, hours: 1 });
  expect(migrations).toBe(3);
  expect(engine.hosts.filter((host) => host.isOn).map(({ name, pstate }) => [name, pstate])).toEqual([['server-0', 2]]);
});
