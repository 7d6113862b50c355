import { execFileSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { readResourceUsage } from '../index.js';
import { example, scratch } from '../testing/helpers.js';
import { WriteBehind } from './write-behind.js';

async function started(descriptor) {
  const behind = new WriteBehind(descriptor);
  while (!behind.isReady) await setTimeout(5);
  return behind;
}

test('the thread stores what it is given, in order, though the caller fills its buffer again', async () => {
  const file = scratch();
  const descriptor = openSync(file, 'w');
  const behind = await started(descriptor);
  const sizes = [1, 0, 700_000, 1 << 19, 6_000_000, ...Array(40).fill(3)];
  const buffer = Buffer.alloc(Math.max(...sizes));
  for (const [i, size] of sizes.entries()) behind.write(buffer.fill(i).subarray(0, size));
  behind.stop();
  closeSync(descriptor);
  expect(readFileSync(file).equals(Buffer.concat(sizes.map((size, i) => Buffer.alloc(size, i))))).toBe(true);
});

test("the thread's failure to write reaches the caller", async () => {
  const file = scratch();
  writeFileSync(file, '');
  const descriptor = openSync(file, 'r');
  const behind = await started(descriptor);
  expect(() => {
    try {
      behind.write(new Uint8Array(9));
    } finally {
      behind.stop();
    }
  }).toThrow('EBADF');
  closeSync(descriptor);
});

test('a large trace is whole when its run goes on after an end, and then exits', () => {
  const file = scratch();
  const script = `
    import { loadPlatform } from '@sim/platform'; import { Engine } from '@sim/s4u'; import { writeTrace } from '@sim/trace';
    const engine = new Engine(loadPlatform(${JSON.stringify(example('example.xml'))}));
    writeTrace(engine, ${JSON.stringify(file)}, { precision: 20 });
    for (const isLast of [false, true]) {
      engine.host('alice').spawn('a', function* (self) {
        for (let i = 0; i < 200_000; i++) yield* self.execute(1e6, { category: i % 2 ? 'odd' : 'even' });
        if (isLast) process.exit();
      });
      engine.run();
    }`;
  execFileSync('node', ['--input-type=module', '-e', script]);
  expect(statSync(file).size).toBeGreaterThan(3 * 2 ** 24);
  const { categories } = readResourceUsage(file).find(({ name }) => name === 'alice');
  for (const category of ['odd', 'even']) expect(categories.get(category)).toBeCloseTo(2e11, -4);
});
