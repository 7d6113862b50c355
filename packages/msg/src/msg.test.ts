import { Task } from './index.js';
import { attempt, play } from './testing/play.js';

// The default model multiplies the latency by 13.01, and gives 0.97 / 1.05 of the bandwidth.
const LATENCY = 0.1301;
const MEGABYTE = 1.212574;
const after = (...delays) => Number(delays.reduce((a, b) => a + b).toFixed(6));
const sending =
  (bytes, options?, name = 't') =>
  (msg) =>
    msg.send(new Task(name, { bytes }), 'box', options);
const receiving = (options?) =>
  function* (msg) {
    return (yield* msg.receive('box', options)).name;
  };
const late = (delay, code) =>
  function* (msg, self) {
    yield* self.sleep(delay);
    return yield* code(msg, self);
  };

describe('execute', () => {
  test('computes on the host of the caller, and a second run is instant', () => {
    const task = new Task('t', { flops: 2e9, bytes: 1e9 });
    const { a } = play({
      *a(msg) {
        yield* msg.execute(task);
        yield* msg.execute(task);
        return [task.flops, task.remaining];
      },
    });
    expect(a).toEqual({ at: 2, value: [0, 0] });
  });

  test('the priority can change, and the remaining amount be read, while it runs', () => {
    const task = new Task('t', { flops: 2e9 });
    const ends = play({
      a1: (msg) => msg.execute(task),
      a2: (msg) => msg.execute(new Task('other', { flops: 9e9 })),
      b: late(1, function* () {
        task.priority = 3;
        return task.remaining;
      }),
    });
    // Half of the host for 1 s, then three quarters for the 1.5 Gflop left.
    expect([ends.b.value, ends.a1.at]).toEqual([1.5e9, 3]);
  });

  test('a parallel task lasts as long as its slowest part', () => {
    let task;
    const ends = play(
      {
        *a(msg, { engine }) {
          task = new Task('p', {
            parallel: {
              hosts: [engine.host('b'), engine.host('c')],
              flops: [1e9, 3e9],
              bytes: [
                [0, 4e6],
                [0, 0],
              ],
            },
          });
          yield* msg.execute(task);
          yield* msg.execute(task);
        },
        b: late(1.01, function* () {
          return task.remaining;
        }),
      },
      { 'host/model': 'ptask_L07' },
    );
    expect(ends.a).toEqual({ at: 4.01, value: undefined });
    expect(ends.b.value / 1e9).toBeCloseTo(3);
  });

  test('a task that is executing or in transit cannot be executed or sent', () => {
    const [running, moving] = [new Task('running', { flops: 1e9 }), new Task('moving', { bytes: 1e6 })];
    const ends = play({
      a1: (msg) => msg.execute(running),
      a2: (msg) => msg.send(moving, 'box'),
      b: receiving(),
      c1: late(0.5, (msg) => msg.execute(running)),
      c2: late(0.5, (msg) => msg.send(running, 'x')),
      c3: late(0.5, (msg) => msg.execute(moving)),
      c4: late(0.5, (msg) => msg.send(moving, 'x')),
    });
    expect(ends.c1.value).toMatch('"running" cannot be executed: it is executing');
    expect(ends.c2.value).toMatch('"running" cannot be sent: it is executing');
    expect(ends.c3.value).toMatch('"moving" cannot be executed: it is in transit');
    expect(ends.c4.value).toMatch('"moving" cannot be sent: it is in transit');
  });

  test('bad amounts are refused by name', () => {
    expect(() => new Task('t', { flops: -1 })).toThrow('The flops of task "t" must be');
    expect(() => new Task('t', { bytes: NaN })).toThrow('The bytes of task "t" must be');
    expect(() => new Task('t', { priority: 0 })).toThrow('The priority of task "t" must be');
    expect(() => new Task('t', 1e9)).toThrow('go in an object');
  });
});

describe('cancel', () => {
  const cancelling = (task) =>
    late(0.5, function* () {
      task.cancel();
    });

  test('the executor gets Canceled, and the task keeps its amount', () => {
    const task = new Task('t', { flops: 1e9 });
    expect(play({ a: (msg) => msg.execute(task), b: cancelling(task) }).a).toEqual({ at: 0.5, value: 'Canceled' });
    expect(task.flops).toBe(1e9);
  });

  test('it stops a transfer', () => {
    const task = new Task('t', { bytes: 1e6 });
    const { a, b } = play({ a: (msg) => msg.send(task, 'box'), b: receiving(), c: cancelling(task) });
    expect([a.value, b.value, b.at]).toEqual(['Canceled', 'NetworkFailure', 0.5]);
  });
});

describe('send and receive', () => {
  test.each([
    [0, undefined, 0.1301],
    [1e6, undefined, 1.212574],
    [1e6, 1e5, 10.1301],
  ])('%d bytes at a rate of %s take %d s, for both sides', (bytes, rate, seconds) => {
    const { a, b } = play({ a: sending(bytes, { rate }), b: receiving() });
    expect([a.at, b.at]).toEqual([seconds, seconds]);
  });

  test('the task itself moves, stamped, once both sides are there, and can be executed at once', () => {
    const task = new Task('t', { flops: 1e9, data: { n: 1 } });
    const { a, b } = play({
      a: (msg) => msg.send(task, 'box'),
      b: late(2, function* (msg) {
        const got = yield* msg.receive('box');
        yield* msg.execute(got);
        return [got === task, got.sender.name, got.source.name];
      }),
    });
    expect(a.at).toBe(after(2, LATENCY));
    expect(b).toEqual({ at: after(3, LATENCY), value: [true, 'a', 'a'] });
  });

  test('the oldest request goes first', () => {
    const ends = play({
      a: late(1, sending(0, {}, 'new')),
      c: sending(0, {}, 'old'),
      b1: late(2, receiving()),
      b2: late(3, receiving()),
    });
    expect([ends.b1.value, ends.b2.value]).toEqual(['old', 'new']);
  });

  test('a forgotten yield* is an error that names the operation', () => {
    expect(() =>
      play({
        *a(msg) {
          msg.receive('box');
        },
      }),
    ).toThrow('receive() was called but never yielded');
  });
});

describe('put and get', () => {
  test('a get reads its own host, and channels never clash with aliases', () => {
    const getting = function* (msg) {
      return (yield* msg.get(1, { timeout: 5 })).name;
    };
    const ends = play({
      *a(msg, { engine }) {
        msg.setChannelCount(2);
        yield* msg.put(new Task('t', { bytes: 1e6 }), engine.host('b'), 1);
      },
      c: getting,
      c2: (msg) => msg.receive('channel 1 of b', { timeout: 5 }),
      b: getting,
    });
    expect([ends.b, ends.c.value, ends.c2.value]).toEqual([{ at: MEGABYTE, value: 't' }, 'Timeout', 'Timeout']);
  });

  test('the number of channels is fixed beforehand', () => {
    const ends = play({
      *a1(msg) {
        yield* msg.get(0);
      },
      *a2(msg) {
        msg.setChannelCount(2);
        yield* msg.get(2);
      },
      *a3(msg) {
        msg.setChannelCount(3);
      },
    });
    expect(ends.a1.value).toMatch('call msg.setChannelCount() first');
    expect(ends.a2.value).toBe('There is no channel 2: they go from 0 to 1.');
    expect(ends.a3.value).toMatch('already 2');
  });
});

describe('with a timeout', () => {
  test('it covers waiting and transfer, the peer gets a network failure, and the sender keeps its task', () => {
    const task = new Task('t', { bytes: 1e6 });
    const ends = play({
      *a(msg) {
        const first = yield* attempt(msg.send(task, 'box', { timeout: 2 }));
        yield* msg.send(task, 'box');
        return first;
      },
      b1: late(1, receiving()),
      b2: late(3, receiving()),
    });
    expect(ends.b1).toEqual({ at: 2, value: 'NetworkFailure' });
    expect(ends.a).toEqual({ at: after(3, MEGABYTE), value: 'Timeout' });
  });

  test('a negative one is none, and an expired receive leaves the line', () => {
    const ends = play({ b1: receiving({ timeout: 1 }), b2: receiving({ timeout: -1 }), a: late(100, sending(0)) });
    expect([ends.b1, ends.b2.value]).toEqual([{ at: 1, value: 'Timeout' }, 't']);
  });
});

test('a bound lasts for one send', () => {
  const task = new Task('t', { bytes: 1e6 });
  const { a } = play({
    *a(msg) {
      yield* msg.send(task, 'box', { rate: 1e5 });
      yield* msg.send(task, 'box', { rate: -1 });
    },
    b1: receiving(),
    b2: receiving(),
  });
  expect(a.at).toBe(after(10.1301, MEGABYTE));
});

test('isend and irecv return at once, and their handles give the task and the status', () => {
  const task = new Task('t', { bytes: 1e6 });
  const using = (start) =>
    function* (msg, self) {
      const comm = start(msg);
      const before = [self.engine.now, comm.task?.name, comm.status];
      yield* self.sleep(2);
      return [before, [comm.task.name, comm.status]];
    };
  const { a, b } = play({ a: using((msg) => msg.isend(task, 'box')), b: using((msg) => msg.irecv('box')) });
  expect(a.value).toEqual([
    [0, 't', undefined],
    ['t', 'OK'],
  ]);
  expect(b.value).toEqual([
    [0, undefined, undefined],
    ['t', 'OK'],
  ]);
});

test('dsend outlives its sender, and cleans up only if the transfer fails', () => {
  const cleaned = [];
  const ends = play({
    *a(msg) {
      for (const name of ['kept', 'lost']) {
        msg.dsend(new Task(name, { bytes: 1e6 }), 'box', { cleanup: (task) => cleaned.push(task.name) });
      }
    },
    b: receiving(),
    c: receiving({ timeout: 0.5 }),
  });
  expect([ends.a.at, ends.b, cleaned]).toEqual([0, { at: MEGABYTE, value: 'kept' }, ['lost']]);
});

test('matching needs both predicates, and those passed over keep their places', () => {
  const ends = play({
    a1: sending(0, { tag: 1 }, 'odd'),
    a2: sending(0, { tag: 2, accept: (tag) => tag !== 'picky' }, 'refuses'),
    a3: sending(0, { tag: 4 }, 'even'),
    b1: late(1, receiving({ tag: 'picky', accept: (tag) => tag % 2 === 0 })),
    b2: late(2, receiving()),
    b3: late(3, receiving()),
  });
  expect([ends.b1.value, ends.b2.value, ends.b3.value]).toEqual(['even', 'odd', 'refuses']);
});

test('a receive from a host takes only what was sent from there', () => {
  const ends = play({
    a: sending(0, {}, 'from a'),
    c: late(1, sending(0, {}, 'from c')),
    b1: (msg, { engine }) => receiving({ from: engine.host('c') })(msg),
    b2: late(2, receiving()),
  });
  expect([ends.b1.value, ends.b2.value]).toEqual(['from c', 'from a']);
});

test('probes see waiting sends and not receives, consume nothing and take no time', () => {
  function* probe(msg, alias, host) {
    return [yield* msg.listen(alias), yield* msg.listenFrom(alias), yield* msg.listenFromHost(alias, host)];
  }
  const ends = play({
    c: sending(0, { timeout: 2 }),
    a1: sending(0, { timeout: 2 }),
    a2: sending(0, { timeout: 2 }),
    b1: (msg) => msg.receive('other', { timeout: 2 }),
    b2: late(1, function* (msg, { engine }) {
      const a = engine.host('a');
      return [yield* probe(msg, 'box', a), yield* probe(msg, 'box', a), yield* probe(msg, 'other', a)];
    }),
  });
  expect(ends.b2).toEqual({
    at: 1,
    value: [
      [true, 1, 2],
      [true, 1, 2],
      [false, undefined, 0],
    ],
  });
});

describe('on handles', () => {
  /** Host b receives 1 MB from a, and 1 MB from c, whose link fails at 0.5 s. */
  const receivingTwo = (code) =>
    play({
      a: (msg) => msg.send(new Task('good', { bytes: 1e6 }), 'good'),
      c: (msg) => msg.send(new Task('bad', { bytes: 1e6 }), 'bad'),
      b(msg, self) {
        self.engine.at(0.5, () => self.engine.link('bc').turnOff());
        return code(msg, msg.irecv('good'), msg.irecv('bad'), self);
      },
    }).b;

  test('test and testAny take no time, and a failed transfer counts as finished', () => {
    const end = receivingTwo(function* (msg, good, bad, self) {
      const before = [yield* msg.test(bad), yield* msg.testAny([good, bad])];
      yield* self.sleep(1);
      return [before, yield* msg.test(good), yield* msg.test(bad), yield* msg.testAny([good, bad]), bad.status];
    });
    expect(end).toEqual({ at: 1, value: [[false, undefined], false, true, 1, 'NetworkFailure'] });
  });

  test('wait throws the failure, and its timeout leaves the transfer running', () => {
    const end = receivingTwo(function* (msg, good, bad) {
      const early = yield* attempt(msg.wait(good, { timeout: 0.1 }));
      return [early, good.status, yield* attempt(msg.wait(bad)), (yield* msg.wait(good)).name];
    });
    expect(end).toEqual({ at: MEGABYTE, value: ['Timeout', undefined, 'NetworkFailure', 'good'] });
  });

  test('waitAny gives the first to finish, failed or not', () => {
    const end = receivingTwo(function* (msg, good, bad, { engine }) {
      const early = yield* attempt(msg.waitAny([good, bad], { timeout: 0.1 }));
      return [early, yield* msg.waitAny([good, bad]), engine.now, bad.status, yield* msg.waitAny([good]), good.status];
    });
    expect(end).toEqual({ at: MEGABYTE, value: ['Timeout', 1, 0.5, 'NetworkFailure', 0, 'OK'] });
  });

  test('waitAll gives each the timeout anew, and goes on after a failure', () => {
    const end = receivingTwo((msg, good, bad) => {
      const canceled = msg.irecv('x');
      canceled.cancel();
      return msg.waitAll([bad, good, msg.irecv('never'), canceled], { timeout: 1 });
    });
    expect(end).toEqual({ at: after(MEGABYTE, 1), value: ['NetworkFailure', 'OK', 'Timeout', 'Canceled'] });
  });
});

test('a category is declared first, and marks each execution and each kind of send', () => {
  const seen = [];
  const ends = play({
    *a(msg, { engine }) {
      engine.on(
        'activityStarted',
        ({ kind, name, category }) => kind !== 'receive' && seen.push(`${kind} ${name} ${category}`),
      );
      const task = (name) => new Task(name, { flops: 1, category: 'work' });
      const undeclared = yield* attempt(msg.execute(task('early')));
      msg.declareCategory('work');
      yield* msg.execute(task('execute'));
      yield* msg.execute(new Task('plain', { flops: 1 }));
      msg.dsend(task('dsend'), 'box');
      msg.isend(task('isend'), 'box');
      yield* attempt(msg.send(task('send'), 'box', { timeout: 1 }));
      return undeclared;
    },
  });
  expect(ends.a.value).toMatch('call msg.declareCategory("work") first');
  expect(seen).toEqual([
    'exec execute work',
    'exec plain undefined',
    'send dsend work',
    'send isend work',
    'send send work',
  ]);
});
