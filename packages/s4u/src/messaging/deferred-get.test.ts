import fc from 'fast-check';
import { trio } from '../testing/trio.js';

const STEPS = {
  get: ({ box }) => box.get(),
  timedGet: ({ box }) => box.get({ timeout: 1.5 }),
  put: ({ box, self }) => box.put(self.name, { bytes: 500 }),
  choosyPut: ({ box }) => box.put('choosy', { bytes: 500, timeout: 3, accept: (tag) => tag === 'wanted' }),
  *asyncPut({ box, self }) {
    const send = box.putAsync(self.name, { bytes: 500 });
    yield* self.sleep(self.random.pick([0.2, 2]));
    const { receiver, state, startTime, finishTime, amount } = send.receive ?? {};
    if (self.random.next() < 0.3) send.cancel();
    return [receiver?.name, state, startTime, finishTime, amount, yield* send.wait()];
  },
  *detachedPut({ box }) {
    box.putAsync('detached', { bytes: 500 }).detach();
  },
  *cut({ engine }) {
    engine.link('ab').turnOff();
  },
  *crash({ other }) {
    other.host.turnOff();
  },
  sleep: ({ self }) => self.sleep(0.7),
  size: ({ box }) => box.size(),
  probe: ({ box }) => box.probe({ as: 'put' }),
  *clear({ box }) {
    box.clear();
  },
  *receive({ box, self }) {
    box.setReceiver(self);
  },
  *kill({ other }) {
    other.kill();
  },
  *move({ other, self }) {
    other.migrate(self.host);
  },
  *pause({ other, self }) {
    other.suspend();
    yield* self.sleep(2);
    other.resume();
  },
  *listen({ engine, note }) {
    engine.on('activityEnded', (activity) => note(`${activity} of ${activity.owner?.name} is ${activity.state}`));
  },
};

/** Plays a list of steps for each actor, and gives all that they see. A listener of starts turns the deferring off. */
function play(programs, isDeferred) {
  const { engine, notes, note } = trio();
  if (!isDeferred) engine.on('activityStarted', () => {});
  const box = engine.mailbox('box');
  const actors = programs.map((steps, i) =>
    engine.hosts[i % 3].spawn(`actor ${i}`, function* (self) {
      for (const step of steps) {
        try {
          note([i, yield* STEPS[step]({ engine, note, box, self, other: actors[(i + 1) % actors.length] })]);
        } catch (error) {
          note([i, error.message]);
        }
      }
    }),
  );
  const { time, deadlock } = engine.run();
  return { notes, time, deadlock: deadlock?.message, started: engine.statistics.activitiesStarted };
}

test('nothing tells a deferred get from another', () => {
  const step = fc.constantFrom('get', 'get', 'get', 'put', 'put', ...Object.keys(STEPS));
  const programs = fc.array(fc.array(step, { maxLength: 6 }), { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(programs, (drawn) => expect(play(drawn, true)).toEqual(play(drawn, false))),
    { seed: 1, numRuns: 1500 },
  );
});

test('a deferred get keeps its turn, and is named in a deadlock', () => {
  const { notes, deadlock } = play([['get', 'get'], ['get'], ['put']], true);
  expect(notes).toContainEqual([1.5, [0, 'actor 2']]);
  expect(deadlock).toMatch(/actor 1.*the get on mailbox "box"/);
});
