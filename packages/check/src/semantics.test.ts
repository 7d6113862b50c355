import assert from 'node:assert/strict';
import { testAny, waitAny, type Actor, type Op, type SimulationError } from '@sim/s4u';
import { checkAll, outcomes, spawn } from './testing/helpers.js';

const bytes = 1;

/** What an operation gives, or the code of its error. */
function* attempt(operation: Op<unknown>) {
  try {
    return (yield* operation) ?? 'done';
  } catch (error) {
    return (error as SimulationError).code;
  }
}

describe.each(['odpor', 'none'] as const)('with %s', (reduction) => {
  const seen = (application: Parameters<typeof outcomes>[0]) => outcomes(application, { reduction });

  test('another actor can step between two plain calls', () => {
    const found = seen((engine, notes) => {
      const [first, second] = [engine.semaphore(0), engine.semaphore(0)];
      function* releaser() {
        first.release();
        second.release();
      }
      spawn(engine, releaser, function* () {
        notes.push(yield* first.count(), yield* second.count());
      });
    });
    expect(found).toEqual(['0 0', '0 1', '1 0', '1 1']);
  });

  test('wait-any gives each finished activity, and test-any none too', () => {
    const pickWith = (pick: typeof testAny) =>
      seen((engine, notes) => {
        spawn(engine, function* (self) {
          const execs = ['x', 'y'].map((name) => self.executeAsync(1, { name }));
          notes.push((yield* pick(execs))?.name ?? 'none');
        });
      });
    expect(pickWith(waitAny)).toEqual(['x', 'y']);
    expect(pickWith(testAny)).toEqual(['none', 'x', 'y']);
  });

  test('a timed get can expire before or after it is paired, and never loses a message unnoticed', () => {
    const found = seen((engine, notes) => {
      const box = engine.mailbox();
      function* getter() {
        notes[0] = yield* attempt(box.get({ timeout: 1e9 }));
      }
      spawn(engine, getter, function* () {
        notes[1] = yield* attempt(box.put('hi', { bytes, timeout: 1e9 }));
      });
    });
    expect(found).toEqual(['NetworkFailure Timeout', 'Timeout NetworkFailure', 'Timeout Timeout', 'hi done']);
  });

  test('an actor that ends without waiting for its put may lose it', () => {
    const found = seen((engine, notes) => {
      const box = engine.mailbox();
      function* hasty() {
        box.putAsync('hi', { bytes });
      }
      spawn(engine, hasty, function* () {
        const get = box.getAsync();
        if (yield* get.test()) notes.push(yield* attempt(get.wait()));
      });
    });
    expect(found).toEqual(['', 'NetworkFailure', 'hi']);
  });

  test('a timed wait on a condition, a semaphore or an actor goes both ways', () => {
    const found = seen((engine, notes) => {
      const [mutex, condition, tokens] = [engine.mutex(), engine.conditionVariable(), engine.semaphore(0)];
      const [signaller] = spawn(
        engine,
        function* () {
          condition.notifyOne();
          tokens.release();
        },
        function* () {
          yield* mutex.lock();
          notes.push(+(yield* condition.wait(mutex, { timeout: 1 })), +(yield* tokens.acquire({ timeout: 1 })));
          notes.push(+(yield* signaller.join({ timeout: 1 })));
        },
      );
    });
    expect(found).toHaveLength(8);
  });

  test('either actor can be the last at a barrier', () => {
    const found = seen((engine, notes) => {
      const barrier = engine.barrier(2);
      function* arrive(self: Actor) {
        if (yield* barrier.wait()) notes.push(self.name);
      }
      spawn(engine, arrive, arrive);
    });
    expect(found).toEqual(['a', 'b']);
  });

  test('a kill never leaves a mutex locked that a finally block unlocks', () => {
    const found = seen((engine, notes) => {
      const mutex = engine.mutex();
      function* holder(self: Actor) {
        yield* mutex.lock();
        try {
          yield* self.sleep(1);
          notes.push('worked');
        } finally {
          mutex.unlock();
        }
      }
      const [victim] = spawn(engine, holder, function* () {
        victim.kill();
        yield* mutex.lock();
      });
    });
    expect(found).toEqual(['', 'worked']);
  });

  test('of two actors that kill each other at once, either can win', () => {
    const found = seen((engine, notes) => {
      function* duellist(self: Actor) {
        duellists[2 - self.pid].kill();
        notes.push(self.name);
      }
      const duellists = spawn(engine, duellist, duellist);
    });
    expect(found).toEqual(['a', 'b']);
  });

  test('a daemon may be killed before it has used what it was sent', () => {
    const found = seen((engine, notes) => {
      const queue = engine.messageQueue();
      const [, worker] = spawn(
        engine,
        () => queue.put('job'),
        function* () {
          for (;;) notes.push(yield* queue.get());
        },
      );
      worker.daemonize();
    });
    expect(found).toEqual(['', 'job']);
  });

  test('a timer can fire at any step', () => {
    const found = seen((engine, notes) => {
      const [sleeper] = spawn(engine, function* (self) {
        for (const lap of [1, 2]) notes.push((yield* self.sleep(1), lap));
      });
      sleeper.setKillTime(1e9);
    });
    expect(found).toEqual(['', '1', '1 2']);
  });

  test('the code after turnOff() sees the host off, and does not run on that host', () => {
    const found = seen((engine, notes) => {
      spawn(engine, function* (self) {
        yield* self.sleep(1);
        engine.host('n1').turnOff();
        notes.push(engine.host('n1').isOn);
        self.host.turnOff();
        notes.push('survived');
      });
    });
    expect(found).toEqual(['false']);
  });

  test('an activity made of others ends, though no actor waits for its parts', () => {
    const found = seen((engine, notes) => {
      spawn(engine, function* (self) {
        const whole = engine.createActivity<string>({
          description: 'job',
          start: ({ finish }) => void self.host.executeAsync(1).onEnd(() => finish('result')),
        });
        notes.push(yield* whole.wait());
      });
    });
    expect(found).toEqual(['result']);
  });

  test('a put to a permanent receiver ends with no get', () => {
    const found = seen((engine, notes) => {
      const box = engine.mailbox();
      const [sender, receiver] = spawn(
        engine,
        () => box.put('hi', { bytes }),
        function* () {
          yield* sender.join();
          notes.push(yield* box.ready(), yield* box.get());
        },
      );
      box.setReceiver(receiver);
    });
    expect(found).toEqual(['true hi']);
  });
});

test('children of two parents get their pids in either order', () => {
  const found = outcomes((engine, notes) => {
    function* parent(self: Actor) {
      yield* self.sleep(1);
      notes[self.pid - 1] = self.host.spawn('child', function* () {}).pid;
    }
    spawn(engine, parent, parent);
  });
  expect(found).toEqual(['3 4', '4 3']);
});

test('objects that actors make are told apart, whatever order they are made in', () => {
  const { executions, verdict } = checkAll((engine) => {
    function* parent(self: Actor) {
      yield* self.sleep(1);
      const mutex = engine.mutex();
      function* locker() {
        yield* mutex.lock();
        mutex.unlock();
      }
      self.host.spawn('child', locker);
      yield* locker();
    }
    spawn(engine, parent, parent);
  });
  // Two orders on each mutex, and two for the pids.
  expect({ executions, verdict }).toEqual({ executions: 8, verdict: 'correct' });
});

test('a lost notification is a deadlock', () => {
  const { faults, executions } = checkAll((engine) => {
    const [mutex, condition] = [engine.mutex(), engine.conditionVariable({ name: 'go' })];
    function* waiter() {
      yield* mutex.lock();
      yield* condition.wait(mutex);
    }
    spawn(engine, waiter, function* () {
      condition.notifyOne();
    });
  });
  expect(executions).toBeGreaterThan(faults.length);
  expect(faults[0].blocked).toMatchObject([{ name: 'a', waitingFor: 'a notification on condition "go"' }]);
});

test('a wrong unlock throws in its actor, though unlocks are put off', () => {
  const { verdict } = checkAll((engine) => {
    const mutex = engine.mutex();
    spawn(engine, function* () {
      assert.throws(() => mutex.unlock(), /Only its holder/);
      yield* mutex.lock();
      mutex.unlock();
      assert.throws(() => mutex.unlock(), /Only its holder/);
    });
  });
  expect(verdict).toBe('correct');
});
