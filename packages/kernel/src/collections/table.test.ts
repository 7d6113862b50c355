import { Table } from './table.js';

test.each(['reals', 'integers'])('a table refuses more columns of %s than its stride', (kind) => {
  const table = new Table(2);
  table[kind]();
  table[kind]();
  expect(() => table[kind]()).toThrow(`stride 2 has no room for 3 columns of ${kind}`);
});

test('released rows are given again in the order of the table, and never twice', () => {
  const table = new Table(4);
  const ids = Array.from({ length: 200 }, () => table.add());
  expect(ids).toEqual(ids.map((_, i) => 4 * (i + 1)));
  const released = ids.filter((_, i) => i % 2 === 0);
  for (const id of released.toReversed()) table.release(id);
  expect(table.count).toBe(100);
  const again = Array.from({ length: 100 }, () => table.add());
  // The last few stay free, which keeps the search short.
  expect(again.slice(0, 90)).toEqual(released.slice(0, 90));
  expect(new Set([...again, ...ids.filter((_, i) => i % 2 === 1)]).size).toBe(200);
  expect([table.count, table.rows]).toEqual([200, 206]);
});
