import fc from 'fast-check';
import { fairBottleneck } from './fair-bottleneck.js';

const task = (bound: number, ...uses: [number, number][]) => ({
  penalty: 1,
  bound,
  uses: uses.map(([resource, weight]) => ({ resource, weight })),
});

test('a closed task is charged its last gain again', () => {
  const tasks = [200, 800, 2000].map((bound) => task(bound, [0, 1]));
  expect(fairBottleneck(tasks, [2000])).toEqual([200, 800, expect.closeTo(900, 9)]);
});

test('a resource is cut equally among its uses, whatever their weights', () => {
  expect(fairBottleneck([task(Infinity, [0, 1]), task(Infinity, [0, 5], [0, 5])], [30])).toEqual([10, 2]);
});

test('a resource with no capacity stops its own tasks only', () => {
  expect(fairBottleneck([task(Infinity, [0, 1], [1, 1]), task(Infinity, [1, 1])], [0, 8])).toEqual([0, 8]);
});

test('rates fit the capacities, and do not depend on the unit of a resource', () => {
  const size = fc.integer({ min: 1, max: 1000 });
  const tasks = fc.array(fc.tuple(size, fc.array(fc.tuple(fc.nat(3), size), { minLength: 1 })), { minLength: 1 });
  const property = fc.property(tasks, fc.array(size, { minLength: 4, maxLength: 4 }), (entries, capacities) => {
    const solve = (unit: number) =>
      fairBottleneck(
        entries.map(([bound, uses]) => task(bound / 1000, ...uses.map(([r, w]): [number, number] => [r, w * unit]))),
        capacities.map((capacity) => capacity * unit),
      );
    const rates = solve(1);
    const left = [...capacities];
    entries.forEach(([, uses], i) => uses.forEach(([resource, weight]) => (left[resource] -= weight * rates[i])));
    expect(Math.min(...left)).toBeGreaterThan(-1e-9);
    expect(solve(2 ** -40)).toEqual(rates);
  });
  fc.assert(property, { seed: 7 });
});
