import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Play } from './play-case.js';

const folder = fileURLToPath(new URL('../cases', import.meta.url));
const cases = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.case.json'));

/** `actual`, with each number that is close enough to the expected one replaced by it. */
function rounded(actual, expected, tolerance) {
  if (typeof actual === 'number')
    return Math.abs(actual - expected) <= 1e-9 + tolerance * Math.abs(expected) ? expected : actual;
  if (typeof actual !== 'object' || actual === null) return actual;
  const entries = Object.entries(actual).map(([key, value]) => [key, rounded(value, expected?.[key], tolerance)]);
  return Array.isArray(actual) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

test.each(cases.sort())('%s', (name) => {
  const file = join(folder, name);
  const { expect: expected, tolerance = 1e-6 } = JSON.parse(readFileSync(file, 'utf8'));
  const result = JSON.parse(JSON.stringify(new Play(file).run()));
  const asked = Object.fromEntries([...Object.keys(expected), 'deadlock'].map((key) => [key, result[key]]));
  expect(rounded(asked, expected, tolerance)).toEqual(expected);
});
