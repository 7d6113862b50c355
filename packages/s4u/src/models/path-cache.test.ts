import { PathCache } from './path-cache.js';

/** Asks for a pair, writes its path if it is missed, and gives what the path holds and whether it was known. */
function ask(cache, source, destination, version = 0, length = 3) {
  let path = cache.find(source, destination, version);
  const wasKnown = path !== 0;
  if (!wasKnown) {
    path = cache.end;
    cache.reserve(path + length).set([source, destination, version], path);
    cache.offer(path + length, version);
  }
  return { wasKnown, path: [...cache.cells.subarray(path, path + 3)] };
}

test.each([
  ['at once in a small cache', 3, [false, true, true, false, true, true]],
  ['the second time in a large one', 600_000, [false, false, true, false, false, true]],
])('a path is kept %s, until a link changes', (_, cells, known) => {
  const cache = new PathCache();
  ask(cache, 1, 2, 0, cells);
  const versions = [0, 0, 0, 1, 1, 1];
  expect(versions.map((version) => ask(cache, 4, 7, version))).toEqual(
    versions.map((version, i) => ({ wasKnown: known[i], path: [4, 7, version] })),
  );
});

test.each([
  ['pairs', 70_000, 3],
  ['cells', 3000, 1000],
])('with more %s than it has room for, it never gives the path of another pair', (_, pairs, length) => {
  const cache = new PathCache();
  let [wrong, known] = [0, 0];
  for (let pair = 0; pair < pairs; pair++) {
    for (const seen of [pair, pair, pair, pair >> 1]) {
      const { wasKnown, path } = ask(cache, seen % 300, Math.floor(seen / 300), 0, length);
      if (path[0] + 300 * path[1] !== seen) wrong++;
      if (wasKnown) known++;
    }
  }
  expect(wrong).toBe(0);
  expect(known).toBeGreaterThan(pairs);
  expect(cache.end).toBeLessThanOrEqual(2 ** 21);
});

test('a guess is right only for the pair whose path is kept there, until a link changes or the cache starts again', () => {
  const cache = new PathCache();
  ask(cache, 1, 2, 0, 600_000);
  const path = cache.end;
  ask(cache, 4, 7);
  expect(cache.isAt(path, 4, 7, 0)).toBe(false);
  ask(cache, 4, 7);
  expect(cache.isAt(path, 4, 7, 0)).toBe(true);
  expect([cache.isAt(path, 7, 4, 0), cache.isAt(path, 4, 8, 0), cache.isAt(path, 4, 7, 1)]).not.toContain(true);
  for (let source = 5; source < 70_000; source++) cache.find(source, 0, 0);
  expect(cache.isAt(path, 4, 7, 0)).toBe(false);
});
