import { trio } from '../testing/trio.js';

test('an actor that turns its own host off is unwound at once, whatever it catches', () => {
  const { engine, a, notes, note } = trio();
  a.spawn('rash', function* (self) {
    self.onExit((failed) => note(`exit ${failed}`));
    try {
      try {
        self.host.turnOff();
        note('went on');
      } catch {
        note('caught');
      }
      yield* self.sleep(1);
      note('slept');
    } finally {
      note('finally');
    }
  });
  expect(engine.run()).toEqual({ time: 0, finished: true });
  expect(notes.map(([, what]) => what)).toEqual(['caught', 'finally', 'exit true']);
});

test("a victim's finally blocks, then its hooks, run when the killer next yields", () => {
  const { engine, a, b, notes, note } = trio();
  const victim = a.spawn('victim', function* (self) {
    self.onExit(() => note('older hook'));
    self.onExit(() => note('newer hook'));
    try {
      try {
        yield* self.execute(1e9);
      } finally {
        note('inner');
        yield* self.sleep(5);
        note('never');
      }
    } finally {
      note('outer');
    }
  });
  b.spawn('killer', function* (self) {
    yield* self.sleep(1);
    victim.kill();
    note(`load ${a.load}`);
    yield* self.sleep(0);
    note('back');
  });
  expect(engine.run().time).toBe(1);
  expect(notes.map(([, what]) => what)).toEqual(['load 0', 'inner', 'outer', 'newer hook', 'older hook', 'back']);
});

test('an actor killed before it starts runs only the hooks added from outside', () => {
  const { engine, a, notes, note } = trio();
  const actor = a.spawn('stillborn', function* () {
    note('ran');
  });
  actor.onExit(note);
  actor.kill();
  engine.run();
  expect(notes).toEqual([[0, true]]);
});

test('a killed actor unlocks a mutex in finally, and one that never got it does no harm', () => {
  const { engine, a, notes, note } = trio();
  const mutex = engine.mutex();
  function* critical(self) {
    try {
      yield* mutex.lock();
      note(self.name);
      yield* self.sleep(10);
    } finally {
      mutex.unlock();
    }
  }
  a.spawn('holder', critical, { killTime: 2 });
  a.spawn('waiter', critical, { killTime: 1 });
  a.spawn('heir', critical);
  expect(engine.run()).toEqual({ time: 12, finished: true });
  expect(notes).toEqual([
    [0, 'holder'],
    [2, 'heir'],
  ]);
});

test('a mutex handed to an actor that is killed before it knows goes to the next in line', () => {
  const { engine, a, notes, note } = trio();
  const mutex = engine.mutex();
  a.spawn('holder', function* (self) {
    yield* mutex.lock();
    yield* self.sleep(1);
    mutex.unlock();
    unlucky.kill();
  });
  const unlucky = a.spawn('unlucky', () => mutex.lock());
  a.spawn('next', function* () {
    yield* mutex.lock();
    note('locked');
  });
  engine.run();
  expect(notes).toEqual([[1, 'locked']]);
});

test.each(['restart', 'reboot'])('a daemon is still a daemon after a %s', (how) => {
  const { engine, a, b, notes, note } = trio();
  function* serve(self) {
    note(self.isDaemon);
    for (;;) yield* self.sleep(1);
  }
  const daemon = a.spawn('daemon', serve, { daemon: true, autoRestart: true });
  b.spawn('admin', function* (self) {
    yield* self.sleep(2.5);
    if (how === 'restart') daemon.restart();
    else {
      a.turnOff();
      a.turnOn();
    }
    yield* self.sleep(2);
  });
  expect(engine.run({ until: 100 }).time).toBe(4.5);
  expect(notes).toEqual([
    [0, true],
    [2.5, true],
  ]);
});

test('hooks that an auto-restart actor adds itself do not pile up', () => {
  const { engine, a, notes, note } = trio();
  const code = function* (self) {
    self.onExit(() => note('own'));
  };
  a.spawn('phoenix', code, { autoRestart: true, onExit: () => note('kept') });
  engine.at(1, () => [a.turnOff(), a.turnOn()]);
  engine.run();
  expect(notes.map(([, what]) => what)).toEqual(['own', 'kept', 'own', 'kept']);
});

test('suspend, resume, suspend freezes the work each time', () => {
  const { engine, a, notes, note } = trio();
  const worker = a.spawn('worker', function* (self) {
    yield* self.execute(3000, { threads: 2 });
    note('done');
  });
  for (const date of [1, 4, 7]) {
    engine.at(date, () => worker.suspend());
    engine.at(date + 2, () => worker.resume());
  }
  engine.run();
  expect(notes).toEqual([[6 + 3 * 2, 'done']]);
});

test('a lone actor that pauses stays paused until it is resumed', () => {
  const { engine, a, notes, note } = trio();
  const actor = a.spawn('napper', function* (self) {
    yield* self.pause();
    note('awake');
  });
  engine.at(3, () => actor.resume());
  engine.run();
  expect(notes).toEqual([[3, 'awake']]);
});

test('after a migration, an execution depends on the new host only', () => {
  const { engine, a, b } = trio();
  const actor = a.spawn('nomad', (self) => self.execute(3000));
  b.setPstate(1);
  engine.at(1, () => actor.migrate(b));
  engine.at(2, () => a.turnOff());
  expect(engine.run().time).toBe(1 + 2000 / 500);
});

test('a daemon that spins in no time does not keep the run going', () => {
  const { engine, a } = trio();
  const spin = function* (self) {
    for (;;) yield* self.yield();
  };
  a.spawn('spinner', spin, { daemon: true });
  expect(engine.run()).toEqual({ time: 0, finished: true });
});

describe('a slip with generators is an error that names the actor and the fix', () => {
  test.each<[string, any, RegExp]>([
    [
      'an operation that is never yielded',
      function* (self) {
        self.execute(1);
        yield* self.sleep(1);
      },
      /"slip".*execute\(\) was called but never yielded/,
    ],
    [
      'the same in an endless loop',
      function* (self) {
        for (;;) self.sleep(1);
      },
      /"slip".*sleep\(\) was called but never yielded/,
    ],
    [
      'yield with no star',
      function* (self) {
        yield self.sleep(1);
      },
      /"slip".*needs its star.*yield\* sleep/,
    ],
    [
      'an operation yielded twice',
      function* (self) {
        const nap = self.sleep(1);
        yield* nap;
        yield* nap;
      },
      /"slip".*operation was already used/,
    ],
    ['an async function', async () => {}, /"slip" is an async function/],
    ['a plain function', () => {}, /"slip".*not a generator function/],
    ['suspend on the caller', (self) => self.suspend(), /"slip".*self\.pause\(\)/],
    [
      'an exit hook that waits',
      function* (self) {
        self.onExit(() => self.sleep(1));
      },
      /"slip".*exit hook cannot wait/,
    ],
  ])('%s', (_, code, message) => {
    const { engine, a } = trio();
    expect(() => [a.spawn('slip', code), engine.run()]).toThrow(message);
  });
});

test('sleepUntil wakes at that very date', () => {
  const { engine, a } = trio();
  a.spawn('punctual', function* (self) {
    yield* self.sleep(0.3);
    yield* self.sleepUntil(0.9);
  });
  expect(engine.run().time).toBe(0.9);
});

test('an operation may be made first and yielded later', () => {
  const { engine, a } = trio();
  function* afterNap(self, operation) {
    yield* self.sleep(1);
    yield* operation;
  }
  a.spawn('planner', (self) => afterNap(self, self.execute(2000)));
  expect(engine.run().time).toBe(3);
});
