import fc from 'fast-check';
import { countClasses, explore, sample, simulate } from './testing/oracles.js';
import { FAMILIES, scripts, type Action, type Script } from './testing/random-programs.js';

// For a longer run: CHECK_RUNS=100 CHECK_SEED=2 npm test -- random
const parameters = { numRuns: Number(process.env.CHECK_RUNS ?? 8), seed: Number(process.env.CHECK_SEED ?? 1) };

test.each<Action[]>([
  ['pause', 'draw', 'spawn'],
  ['turnOff', 'draw', 'put'],
])('no class is lost where a branch meets a step that commutes with nothing: %s, %s, %s', (...actions) => {
  const script = actions.map((action): Script[0] => ({ actions: [[action, 0]], isDaemon: false }));
  expect(explore(script, true, Infinity)?.search.executions).toBe(countClasses(script));
});

test('each class is visited once where the end of a message calls back', () => {
  const actors: Action[][] = [
    ['put', 'get', 'barrier'],
    ['get', 'onEnd', 'kill'],
  ];
  const script: Script = actors.map((actions) => ({ actions: actions.map((name) => [name, 0]), isDaemon: false }));
  expect(explore(script, true, Infinity)?.search.executions).toBe(countClasses(script));
});

describe.each(Object.entries(FAMILIES))('random programs of %s', (_, family) => {
  test('ODPOR reaches the outcomes of the full search', () => {
    const property = fc.property(scripts(family, 2, 2), (script) => {
      const full = explore(script, false, 300);
      fc.pre(full !== undefined);
      const reduced = explore(script, true, Infinity);
      expect(reduced?.outcomes).toEqual(full.outcomes);
      expect(reduced?.search.doubts.size).toBe(0);
    });
    fc.assert(property, parameters);
  });

  test('on larger ones, it visits each class once, and has the outcome of any order and of a simulation', () => {
    const property = fc.property(scripts(family, 3, 3), (script) => {
      const reduced = explore(script, true, 40);
      fc.pre(reduced !== undefined);
      expect(reduced.search.executions).toBe(countClasses(script));
      expect(reduced.outcomes).toEqual(expect.arrayContaining(sample(script, 30)));
      expect(reduced.search.doubts.size).toBe(0);
      // Only a simulation can find that a paired message is not over yet.
      const looksAtTime = script.some(({ actions }) => actions.some(([name]) => name === 'test' || name === 'ready'));
      if (!looksAtTime) expect(reduced.outcomes).toContain(simulate(script));
    });
    fc.assert(property, parameters);
  });
});
