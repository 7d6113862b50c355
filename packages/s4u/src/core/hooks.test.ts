import fc from 'fast-check';
import { trio } from '../testing/trio.js';

test('hooks tell the life of an actor and of its activity, until they are removed', () => {
  const { engine, a, notes, note } = trio();
  const events = ['actorCreated', 'activityStarted', 'actorBlocked', 'timeAdvanced', 'activityEnded', 'actorEnded'];
  for (const event of [...events, 'runEnded']) engine.on(event, () => note(event));
  engine.on('actorUnblocked', () => note('removed'))();
  a.spawn('worker', (self) => self.execute(2000));
  engine.run();
  engine.run();
  expect(notes).toEqual([...events, 'runEnded'].map((event, i) => [i < 3 ? 0 : 2, event]));
});

test('a misspelt event is refused', () => {
  expect(() => trio().engine.on('actorEnd', () => {})).toThrow(/Did you mean "actorEnded"/);
});

test('a load is reported at each date where it changes', () => {
  const { engine, a, b, notes, note } = trio();
  engine.on('loadChanged', (resource) => note(`${resource.name} ${resource.load}`));
  a.sendToAsync(b, 2000, { rate: 500 });
  engine.at(2, () => a.sendToAsync(b, 500));
  engine.run();
  expect(notes).toEqual([
    [1, 'ab 500'],
    [3, 'ab 1000'],
    [4, 'ab 500'],
    [5, 'ab 0'],
  ]);
});

test('watching speeds changes no date, and the speeds add up to the work done', () => {
  const job = fc.record({ at: fc.nat(30), from: fc.nat(2), to: fc.nat(2), size: fc.integer({ min: 1, max: 3000 }) });
  const property = fc.property(fc.array(job, { minLength: 1, maxLength: 12 }), (jobs) => {
    const play = (isWatched) => {
      const { engine } = trio({ config: { 'network/model': 'CM02' } });
      const done = new Map();
      const integrate = (activity, speed, previous) =>
        done.set(activity, (done.get(activity) ?? 0) + (previous - speed) * engine.now);
      if (isWatched) engine.on('activitySpeed', integrate);
      if (isWatched) engine.on('loadChanged', (resource) => resource.load);
      const activities = [];
      for (const { at, from, to, size } of jobs) {
        const [source, destination] = [engine.hosts[from], engine.hosts[to]];
        engine.at(at / 10, () =>
          activities.push(from === to ? source.executeAsync(size) : source.sendToAsync(destination, size)),
        );
      }
      engine.run();
      if (isWatched) for (const activity of activities) expect(done.get(activity)).toBeCloseTo(activity.amount, 6);
      return activities.map(({ finishTime }) => finishTime);
    };
    expect(play(true)).toEqual(play(false));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
