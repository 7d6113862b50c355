import { isRemote, PASS, Protocol, z } from './index.js';
import { attempt, runOverTcp, simulate } from './testing/play.js';

class OutOfStock extends Error {}
const protocol = new Protocol({ errors: [OutOfStock] });
const Count = protocol.message('count', { payload: z.number() });
const Count2 = protocol.message('count', { version: 2, payload: z.string() });
const Stop = protocol.message('stop');
const Double = protocol.rpc('double', { payload: z.number(), answer: z.number() });
const Node = z.object({
  weights: z.instanceof(Float64Array),
  get next() {
    return Node.nullable();
  },
});
const Ring = protocol.message('ring', { payload: Node });
const { stringMatching: like } = expect;

/** Listens on port 1, and serves until it is told to stop. */
const server = (setUp) =>
  function* (self) {
    let isStopped = false;
    yield* self.listen(1);
    self.on(Stop, () => void (isStopped = true));
    setUp(self);
    while (!isStopped) yield* self.handle();
  };
/** Connects to b, and tells it to stop afterwards. */
const client = (code) =>
  function* (self) {
    const socket = yield* self.connect('b', 1);
    const result = yield* code(socket, self);
    yield* socket.send(Stop);
    return result;
  };

describe.each([
  ['simulated', async (...args) => simulate(...args)],
  ['over TCP', runOverTcp],
])('%s', (mode, run) => {
  test('a message comes with a socket back to its sender, and the client may be first', async () => {
    const { a, b } = await run(protocol, {
      *a(self) {
        yield* self.listen(7);
        const socket = yield* self.connect('b', 1);
        yield* socket.send(Count, 20);
        return [(yield* self.wait(Count)).payload, socket.peerHost, socket.peerPort, self.isSimulated];
      },
      *b(self) {
        yield* self.listen(1);
        const { payload, socket } = yield* self.wait(Count);
        yield* socket.send(Count, payload + 1);
        return [socket.peerHost, socket.peerPort];
      },
    });
    expect([a, b]).toEqual([
      [21, 'b', 1, mode === 'simulated'],
      ['a', 7],
    ]);
  });

  test('a payload is copied at the send, cycles included, and a process can send to itself', async () => {
    const { a } = await run(protocol, {
      *a(self) {
        yield* self.listen(1);
        const node = { weights: Float64Array.of(0.5), next: null };
        node.next = { weights: Float64Array.of(2), next: node };
        yield* (yield* self.connect('a', 1)).send(Ring, node);
        node.weights[0] = 9;
        const { payload } = yield* self.wait(Ring);
        return [payload.weights[0], payload.next.weights[0], payload.next.next === payload];
      },
    });
    expect(a).toEqual([0.5, 2, true]);
  });

  test('ports are per host, a range gives the first free one, and closing frees it', async () => {
    const { a } = await run(protocol, {
      *b(self) {
        yield* self.listen(1);
        yield* self.wait(Stop);
      },
      a: client(function* (_, self) {
        const first = yield* self.listen(1);
        const results = [yield* attempt(() => self.listen(1)), (yield* self.listen(1, { last: 5 })).port];
        first.close();
        results.push(
          yield* attempt(() => self.connect('a', 1, { timeout: 0 })),
          yield* attempt(() => self.connect('z', 1)),
        );
        return [...results, (yield* self.listen(1)).port];
      }),
    });
    expect(a).toEqual([
      'NetworkFailureError: Port 1 of a is in use.',
      2,
      like('NetworkFailureError: Nobody listens on port 1 of a'),
      like('NetworkFailureError: .*"z"'),
      1,
    ]);
  });

  test('a connect with a timeout waits for a late server', async () => {
    const { a } = await run(protocol, {
      *a(self) {
        yield* (yield* self.connect('b', 1, { timeout: 60 })).send(Stop);
        return self.now >= 0.05;
      },
      *b(self) {
        yield* self.sleep(0.05);
        yield* server(() => {})(self);
      },
    });
    expect(a).toBe(true);
  });

  test('callbacks stack, the newest first, and each consumes or passes', async () => {
    const seen = [];
    const removed = () => void seen.push('removed');
    await run(protocol, {
      b: server((self) => {
        self.on(Count, ({ payload }) => void seen.push(`old ${payload}`));
        self.on(Count, function* ({ payload }) {
          if (payload === 2) return PASS;
          return seen.push(`new ${payload}`);
        });
        self.on(Count, removed);
        self.off(Count, removed);
        self.off(Count, removed);
        self.on(Count2, ({ payload }) => seen.push(payload));
      }),
      a: client(function* (socket) {
        for (const n of [1, 2]) yield* socket.send(Count, n);
        yield* socket.send(Count2, 'v2');
      }),
    });
    expect(seen).toEqual(['new 1', 'old 2', 'v2']);
  });

  test('handle throws if all pass, if a one-way callback throws, or if nothing comes', async () => {
    const { b } = await run(protocol, {
      *b(self) {
        const results = [yield* attempt(() => self.handle({ timeout: 0 }))];
        yield* self.listen(1);
        self.on(Count, () => PASS);
        self.on(Count2, () => {
          throw new RangeError('no');
        });
        for (let i = 0; i < 2; i++) results.push(yield* attempt(() => self.handle({ timeout: -1 })));
        return results;
      },
      *a(self) {
        const socket = yield* self.connect('b', 1, { timeout: 60 });
        yield* socket.send(Count, 1);
        yield* socket.send(Count2, '');
      },
    });
    expect(b).toEqual([like('^TimeoutError'), like('Every callback of "count" returned PASS'), 'RangeError: no']);
  });

  test('wait looks first at what handle set aside, filters, keeps the order, and runs nothing', async () => {
    const { b } = await run(protocol, {
      *b(self) {
        yield* self.listen(1);
        yield* self.handle();
        self.on(Count, () => self.log.error('callback'));
        const timer = self.delay(0, () => self.log.error('timer'));
        yield* self.wait(Stop);
        const results = [(yield* self.wait(Count, { where: ({ payload }) => payload > 2 })).payload];
        results.push(yield* attempt(() => self.wait(Count, { from: 'c', timeout: 0.01 })));
        for (let i = 0; i < 3; i++)
          results.push((yield* self.wait([Count2, Count], { from: 'a', timeout: 0 })).payload);
        timer.cancel();
        return results;
      },
      a: client(function* (socket) {
        yield* socket.send(Count, 1);
        yield* socket.send(Count2, 'x');
        for (const n of [2, 3]) yield* socket.send(Count, n);
      }),
    });
    expect(b).toEqual([3, like('^TimeoutError.*message "count" from c'), 1, 'x', 2]);
  });

  test('each call gets its own answer, and a late one is dropped', async () => {
    const { a } = await run(protocol, {
      b: server((self) =>
        self.on(Double, function* (request) {
          if (request.payload === 0) yield* self.wait(Count);
          yield* request.answer(request.payload * 2);
        }),
      ),
      a: client(function* (socket) {
        const late = yield* attempt(() => socket.call(Double, 0, { timeout: 0.1 }));
        const [one, two] = [yield* socket.callAsync(Double, 1), yield* socket.callAsync(Double, 2)];
        const poll = yield* attempt(() => one.wait({ timeout: 0 }));
        yield* socket.send(Count, 0);
        return [late, poll, yield* two.wait(), yield* one.wait()];
      }),
    });
    expect(a).toEqual([like('^TimeoutError'), like('^TimeoutError'), 4, 2]);
  });

  test('an error keeps its kind, its message and its origin through nested calls, and the servers go on', async () => {
    const { a } = await run(protocol, {
      c: server((self) =>
        self.on(Double, (request) => {
          if (request.payload > 1) return request.answer(request.payload * 2);
          throw request.payload ? new OutOfStock('none left') : new RangeError('too small');
        }),
      ),
      *b(self) {
        const next = yield* self.connect('c', 1);
        yield* server(() =>
          self.on(Double, function* (request) {
            yield* request.answer(yield* next.call(Double, request.payload));
          }),
        )(self);
        yield* next.send(Stop);
      },
      a: client(function* (socket) {
        const results = [];
        for (const n of [0, 1, 2]) {
          try {
            results.push(yield* socket.call(Double, n));
          } catch (error) {
            results.push([error.constructor, error.message, isRemote(error) && error.remote.host]);
          }
        }
        return results;
      }),
    });
    expect(a).toEqual([[RangeError, 'too small', 'c'], [OutOfStock, 'none left', 'c'], 4]);
  });

  test('a callback must answer exactly once, and with the right type', async () => {
    const { a, b } = await run(protocol, {
      b: (self) =>
        attempt(() =>
          server(() =>
            self.on(Double, function* (request) {
              for (let i = 0; i < request.payload; i++) yield* request.answer(request.payload === 1 ? 'text' : 7);
            }),
          )(self),
        ),
      *a(self) {
        const socket = yield* self.connect('b', 1);
        const results = [];
        for (const n of [0, 1, 2]) results.push(yield* attempt(() => socket.call(Double, n)));
        return results;
      },
    });
    expect(a).toEqual([like('UsageError: .* did not answer'), like('The answer to "double" is wrong'), 7]);
    expect(b).toMatch('already answered');
  });

  test('when the server ends, a call under way and later sends fail', async () => {
    const { a } = await run(protocol, {
      *b(self) {
        yield* self.listen(1);
        yield* self.wait(Double);
      },
      *a(self) {
        const socket = yield* self.connect('b', 1);
        return [yield* attempt(() => socket.call(Double, 1)), yield* attempt(() => socket.send(Stop))];
      },
    });
    expect(a).toEqual(Array(2).fill(like('^NetworkFailureError: The connection to b is lost')));
  });

  test('a server goes on when its caller has gone, and what was sent before a close arrives', async () => {
    const { b } = await run(protocol, {
      *b(self) {
        yield* self.listen(1);
        const request = yield* self.wait(Double);
        yield* self.sleep(0.1);
        yield* request.answer(1);
        return (yield* self.wait(Count)).payload;
      },
      *a(self) {
        const socket = yield* self.connect('b', 1);
        yield* socket.callAsync(Double, 1);
        yield* socket.send(Count, 5);
        socket.close();
      },
    });
    expect(b).toBe(5);
  });

  test('misuse is refused where it is written', async () => {
    const { a } = await run(protocol, {
      b: server(() => {}),
      a: client(function* (socket, self) {
        const mistakes = [
          () => socket.send(Count),
          () => socket.send(Stop, 1),
          () => socket.send(Count, 'one'),
          () => socket.send(new Protocol().message('stop')),
          () => socket.send(Double, 1),
          () => socket.call(Count, 1),
          () => self.listen('80'),
          () => self.handle(5),
        ];
        const results = [];
        for (const mistake of mistakes) results.push(yield* attempt(mistake));
        return results;
      }),
    });
    const words = [
      '"count" is missing',
      'none is declared',
      'expected number',
      'unknown to this process',
      'use call',
      'use send',
      'use Number',
      'go in an object',
    ];
    expect(a).toEqual(words.map((word) => like(`^UsageError: .*${word}`)));
  });

  test('a forgotten yield* ends the process with an error', async () => {
    const forgetful = function* (self) {
      self.sleep(1);
    };
    await expect(run(protocol, { a: forgetful })).rejects.toThrow('sleep() was called but never yielded');
  });
});

test('both modes draw the same random numbers, and state is per process', async () => {
  const counter = () => ({ n: 0 });
  function* draw(self) {
    self.state(counter).n++;
    return [self.random.next(), ++self.state(counter).n];
  }
  const simulated = simulate(protocol, { a: draw, b: draw });
  expect(await runOverTcp(protocol, { a: draw, b: draw })).toEqual(simulated);
  expect(simulated.a[0]).not.toBe(simulated.b[0]);
  expect(simulated.b[1]).toBe(2);
});
