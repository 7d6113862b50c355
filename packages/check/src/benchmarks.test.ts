import assert from 'node:assert/strict';
import type { Actor, Engine } from '@sim/s4u';
import { check } from './index.js';
import { checkAll, platform, spawn } from './testing/helpers.js';

const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));

const clientsAndServer = (clients: number, puts: number, isRight: (got: number[]) => boolean) => (engine: Engine) => {
  const box = engine.mailbox<number>('box');
  function* server() {
    const got = [];
    while (got.length < clients * puts) got.push(yield* box.get());
    assert(isRight(got), `got ${got}`);
  }
  const client = (index: number) =>
    function* () {
      for (let sent = 0; sent < puts; sent++) yield* box.put(index + 1, { bytes: 1 });
    };
  spawn(engine, server, ...times(clients, client));
};

const draws = (engine: Engine) =>
  spawn(engine, function* (self) {
    const x = self.random.int(0, 5);
    const y = self.random.int(0, 5);
    assert(!(x === 3 && y === 4));
  });

function nestedLocks(engine: Engine) {
  const [a, b] = times(2, () => engine.mutex());
  function* locker() {
    yield* a.lock();
    yield* b.lock();
    b.unlock();
    a.unlock();
  }
  spawn(engine, ...times(4, () => locker));
}

const philosophers = (count: number, hasWaiter: boolean) => (engine: Engine) => {
  const forks = times(count, (index) => engine.mutex({ name: `fork ${index}` }));
  const waiter = engine.mutex();
  function* philosopher({ pid }: Actor) {
    const [left, right] = [forks[pid - 1], forks[pid % count]];
    if (hasWaiter) yield* waiter.lock();
    yield* left.lock();
    yield* right.lock();
    if (hasWaiter) waiter.unlock();
    left.unlock();
    right.unlock();
  }
  spawn(engine, ...times(count, () => philosopher));
};

function producerAndConsumer(engine: Engine) {
  const [slots, items, mutex] = [engine.semaphore(4), engine.semaphore(0), engine.mutex()];
  const side = (taken: typeof slots, given: typeof slots) =>
    function* () {
      for (let item = 0; item < 3; item++) {
        yield* taken.acquire();
        yield* mutex.lock();
        mutex.unlock();
        given.release();
      }
    };
  spawn(engine, side(slots, items), side(items, slots));
}

const BENCHMARKS = [
  ['the last of three clients', clientsAndServer(3, 1, (got) => got[2] === 3), 'failure', 6, 4],
  ['two clients, twice each', clientsAndServer(2, 2, (got) => got.slice(0, 2).includes(1)), 'failure', 6, 1],
  ['two draws', draws, 'failure', 36, 1],
  ['nested locks', nestedLocks, 'correct', 24, 0],
  ['four philosophers', philosophers(4, false), 'deadlock', 15, 1],
  ['five philosophers', philosophers(5, false), 'deadlock', 31, 1],
  ['four philosophers and a waiter', philosophers(4, true), 'correct', 24, 0],
  ['a producer and a consumer', producerAndConsumer, 'correct', 30, 0],
] as const;

test.each(BENCHMARKS)('%s: one execution for each class', (_, application, verdict, executions, faultyExecutions) => {
  expect(checkAll(application)).toMatchObject({
    verdict,
    executions,
    faultyExecutions,
    abandonedExecutions: 0,
    reasons: [],
  });
});

test.each(BENCHMARKS.filter((row) => row[4] > 0))('%s: stops at the first fault', (_, application, verdict) => {
  expect(check(platform, application)).toMatchObject({ verdict, faultyExecutions: 1 });
});

test.each(['odpor', 'none'] as const)('with %s, the path of the draws is their values', (reduction) => {
  const { faults, executions } = checkAll(draws, { reduction });
  expect(executions).toBe(36);
  expect(faults).toMatchObject([{ path: '1/3;1/4', criticalStep: 2 }]);
});

test('the philosophers are doomed when the last of them asks for a left fork', () => {
  const [{ steps, criticalStep, blocked }] = check(platform, philosophers(4, false)).faults;
  const lefts = steps.filter(({ pid, description }) => description === `asks for mutex "fork ${pid - 1}"`);
  expect(criticalStep).toBe(lefts[3].number);
  expect(blocked?.map(({ waitingFor }) => waitingFor.slice(0, 14))).toEqual(
    [1, 2, 3, 0].map((n) => `mutex "fork ${n}"`),
  );
});
