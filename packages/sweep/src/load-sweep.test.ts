import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadSweep } from './load-sweep.js';
import { sweepJsonSchema } from './sweep-file.js';
import { sweepFile } from './testing/folders.js';

test('every combination runs once for each seed, and seeds vary fastest', () => {
  const { runs } = loadSweep(
    sweepFile({ platform: ['a', 'b'], params: { n: [1, 2] }, config: { m: 'x' }, seeds: { from: 3, to: 4 } }),
  );
  const names = runs.map(({ platform, params, config, seed }) => `${platform}${params.n}${config.m}${seed}`);
  expect(names).toEqual(['a1x3', 'a1x4', 'a2x3', 'a2x4', 'b1x3', 'b1x4', 'b2x3', 'b2x4']);
});

test('a single value is a list of one, units are read, and paths start at the file', () => {
  const file = sweepFile({ params: { list: [[1, 2]], tree: { a: 1 } }, timeLimit: '2m', memoryLimit: '1GB' });
  const sweep = loadSweep(file);
  expect(sweep).toMatchObject({ output: join(dirname(file), 'study.csv'), timeLimit: 120, memoryLimit: 1e9 });
  expect(sweep.runs).toEqual([
    {
      kind: 'app',
      file: 'app.ts',
      platform: 'p.xml',
      params: { list: [1, 2], tree: { a: 1 } },
      config: {},
      seed: 5489,
    },
  ]);
});

test.each([
  ['{\n"app": "a",\n}', /study.json:3: this is not valid JSON/],
  ['[]', /must be an object/],
  [{ seed: 1 }, /no key "seed". Did you mean "seeds"/],
  [{ platform: undefined }, /"platform" is missing/],
  [{ insitu: 'w.json' }, /exactly one of/],
  [{ params: { n: [] } }, /"params.n" is \[\]. It must hold at least one/],
  [{ params: { n: [1, 1] } }, /"n" lists 1 twice/],
  [{ seeds: [1.5] }, /"seeds.*whole number/],
  [{ timeLimit: 'long' }, /"timeLimit" is "long". It must be a duration/],
  [{ output: 'a.xlsx' }, /must end in .csv or .jsonl/],
  [{ params: { n: [1, 2] }, seeds: { from: 1, to: 600_000 } }, /1200000 runs, and the limit is 1000000/],
])('%j is refused', (description, message) => {
  expect(() => loadSweep(sweepFile(description))).toThrow(message);
});

test('the published schema is current ("npm run schema" writes it)', () => {
  expect(JSON.parse(readFileSync(new URL('../sweep.schema.json', import.meta.url), 'utf8'))).toEqual(sweepJsonSchema());
});
