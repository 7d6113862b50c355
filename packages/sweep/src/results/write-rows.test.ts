import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import type { Row } from '../sweep.js';
import { newFolder } from '../testing/folders.js';
import { row } from '../testing/rows.js';
import { writeRows } from './write-rows.js';

function written(name: string, rows: Row[]): string {
  const file = join(newFolder(), name);
  writeRows(file, rows);
  return readFileSync(file, 'utf8');
}

test('CSV has a column for each input and each metric that any run gave', () => {
  const rows = [
    row({ n: 1, seed: 'mine' }, 1, { status: 'error', error: 'a "b",\nc' }),
    row({ n: 2, seed: 'mine' }, 1, { time: 0.5, metrics: { n: -3, deep: { list: [1, 2] } } }),
  ];
  expect(parse(written('out.csv', rows))).toEqual([
    ['app', 'platform', 'n', 'params.seed', 'seed', 'status', 'time', 'metrics.n', 'deep.list', 'error'],
    ['app.ts', 'p.xml', '1', 'mine', '1', 'error', '', '', '', 'a "b",\nc'],
    ['app.ts', 'p.xml', '2', 'mine', '1', 'ok', '0.5', '-3', '[1,2]', ''],
  ]);
});

test.each(['=1+1', '+1', '-x', '@SUM(A1)', ' =1', '\t1'])('%j stays text, in a header or a cell', (text) => {
  const [head, cells] = parse(written('out.csv', [row({ [text]: text }, 1, { error: text })]));
  expect([head[2], cells[2], cells.at(-1)]).toEqual([`'${text}`, `'${text}`, `'${text}`]);
});

test('JSON Lines keeps values as they are', () => {
  expect(JSON.parse(written('out.jsonl', [row({ f: '=1' }, 3, { time: 2, metrics: { a: { b: 1 } } })]))).toEqual({
    app: 'app.ts',
    platform: 'p.xml',
    params: { f: '=1' },
    config: {},
    seed: 3,
    status: 'ok',
    time: 2,
    metrics: { a: { b: 1 } },
  });
});
