import { DueList } from './due-list.js';

// With the last, the orders leave no digits for the places.
test.each([
  [5, 0],
  [100, 0],
  [100, 2 ** 52],
])('%d rows are served by their order, counted from %d', (count, first) => {
  const rows = Array.from({ length: count }, (_, row) => row);
  const due = new DueList({ order: Float64Array.from(rows, (row) => first + count - row) });
  for (const row of rows) due.add((row * 7) % count);
  expect(rows.map(() => due.take())).toEqual(rows.toReversed());
  expect(due.isEmpty).toBe(true);
});
