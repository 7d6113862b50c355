import { fileURLToPath } from 'node:url';
import { loadInSitu, startInSitu } from '@sim/insitu';
import { loadPlatform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import inSitu from './app.js';

const path = (name: string) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const platform = loadPlatform(path('platform.xml'));
const variants = loadInSitu(path('workflow.json')).variants();

test.each(variants)('the code and the JSON give the same result: $name', ({ engine, reduced, workflow }) => {
  const [coded, described] = [new Engine(platform), new Engine(platform)];
  const metrics = inSitu(coded, { engine, compress: reduced });
  const run = startInSitu(described, workflow);
  described.run();
  const { makespan, streams } = run.result();
  expect(coded.run()).toEqual({ time: expect.closeTo(makespan, 9), finished: true });
  expect(streams.field).toMatchObject(metrics());
  expect(streams.field.transactions).toBe(10);
  if (!reduced) expect(streams.field.bytesDelivered).toBe(10 * 8 * 1024 ** 3);
});
