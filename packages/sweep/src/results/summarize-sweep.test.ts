import { row } from '../testing/rows.js';
import { summarizeSweep } from './summarize-sweep.js';

test("a mean over seeds has Student's interval, and leaves failed runs out", () => {
  const { varied, measures, groups } = summarizeSweep([
    ...[1, 2, 3, 4, 5].map((time, seed) => row({ n: 1, k: 0 }, seed, { time, metrics: { same: 0.1, word: 'a' } })),
    row({ n: 2, k: 0 }, 0, { time: 7 }),
    row({ n: 2, k: 0 }, 1, { status: 'deadlock', time: 100 }),
  ]);
  expect([varied, measures]).toEqual([['n'], ['time', 'same']]);
  // The variance is 2.5, and tables give t = 2.7764 for four degrees of freedom.
  expect(groups[0].estimates).toEqual({
    time: { count: 5, mean: 3, margin: expect.closeTo(2.7764 * Math.sqrt(2.5 / 5), 3) },
    same: { count: 5, mean: 0.1, margin: 0 },
  });
  expect(groups[1]).toMatchObject({ inputs: { n: 2 }, runs: 2, failed: 1 });
  expect(groups[1].estimates).toEqual({ time: { count: 1, mean: 7 } });
});
