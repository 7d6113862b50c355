import { trio } from '../testing/trio.js';

test('an actor killed by a listener as it blocks leaves no timer, and no place in a line', () => {
  const { engine, a, notes, note } = trio();
  const semaphore = engine.semaphore(0);
  engine.on('actorBlocked', (actor) => actor.name === 'victim' && actor.kill());
  a.spawn('victim', (self) => self.sleep(100));
  a.spawn('victim', () => semaphore.acquire());
  a.spawn('survivor', function* (self) {
    yield* self.sleep(1);
    semaphore.release();
    note(yield* semaphore.count());
  });
  expect(engine.run().time).toBe(1);
  expect(notes).toEqual([[1, 1]]);
});
