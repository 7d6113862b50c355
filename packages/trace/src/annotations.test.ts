import { readFileSync } from 'node:fs';
import { Annotations, readResourceUsage, writeTrace } from './index.js';
import { describeWithPjDump, dump, exampleEngine, integralOf, scratch, statesOf } from './testing/helpers.js';

function setUp() {
  const [engine, file] = [exampleEngine(), scratch()];
  writeTrace(engine, file, { use: true, categories: true });
  return { engine, file, notes: new Annotations(engine), alice: engine.host('alice'), bob: engine.host('bob') };
}

describeWithPjDump('what a program adds', () => {
  test('variables change now or at a date, on a host or along a route', () => {
    const { engine, file, notes, alice, bob } = setUp();
    notes.declareVariable('host', 'pending');
    notes.declareVariable('link', 'price');
    notes.setVariable(alice, 'pending', 5, { at: 1 });
    notes.subtractFromVariable(alice, 'pending', 5, { at: 2.5 });
    notes.setVariable(alice, 'undeclared', 1);
    engine.at(2, () => notes.addToVariable([alice, bob], 'price', 3, { at: 1 }));
    engine.at(4, () => notes.setVariable(engine.link('wire'), 'price', 0));
    engine.run();
    const rows = dump(file);
    expect([integralOf(rows, 'alice', 'pending'), integralOf(rows, 'wire', 'price')]).toEqual([7.5, 9]);
    expect(rows.flat()).not.toContain('undeclared');
    expect(readResourceUsage(file)[0].categories.size).toBe(0);
  });

  test('marks and host states', () => {
    const { engine, file, notes, alice } = setUp();
    notes.declareMark('phase');
    notes.declareMarkValue('phase', 'warm up');
    notes.declareHostState('mood');
    for (const value of ['calm', 'busy']) notes.declareHostStateValue('mood', value);
    notes.setHostState(alice, 'mood', 'calm');
    engine.at(1, () => notes.pushHostState(alice, 'mood', 'busy'));
    engine.at(2, () => notes.mark('phase', 'warm up'));
    engine.at(3, () => notes.setHostState(alice, 'mood', 'busy'));
    for (const date of [4, 5]) engine.at(date, () => notes.popHostState(alice, 'mood'));
    engine.run();
    const rows = dump(file);
    expect(rows).toContainEqual(['Event', '0', 'phase', '2.000000', 'warm up']);
    expect(statesOf(rows, 'alice')).toEqual([
      ['calm', 0, 3],
      ['busy', 1, 3],
      ['busy', 3, 4],
    ]);
  });
});

test('a category keeps its first colour', () => {
  const { engine, file, notes, alice } = setUp();
  notes.declareCategory('work', { color: '#ff0000' });
  notes.declareCategory('work', { color: '0 1 0' });
  alice.executeAsync(1e9, { category: 'work' });
  engine.run();
  expect(readFileSync(file, 'utf8')).toContain('pwork "1 0 0"');
});

test('mistakes are errors while a trace is recorded, and nothing otherwise', () => {
  const { engine, notes } = setUp();
  notes.declareMark('phase');
  expect(() => notes.declareMark('phase')).toThrow('already declared');
  expect(() => notes.mark('phaze', 'a')).toThrow('"phase"');
  expect(() => notes.mark('phase', 'a')).toThrow('declareMarkValue');
  expect(() => notes.declareCategory('a', { color: 'red' })).toThrow('not a colour');
  engine.run();
  expect(() => new Annotations(exampleEngine()).mark('phase', 'a')).not.toThrow();
});
