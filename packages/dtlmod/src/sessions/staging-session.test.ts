import { STAGING, World } from '../testing/world.js';

function pair(options = {}, { times = 4, period = 0.3, work = 1.5 } = {}) {
  const world = new World({ ...STAGING, ...options });
  world.producer('pub', { times, period });
  world.consumer('sub', { work });
  return world;
}

test('a slow subscriber holds the publisher at every transaction', () => {
  expect(pair().run()).toEqual({
    pub: '1@0.3 2@2.8 3@5.3 4@7.8',
    sub: '1@1.3 2@3.8 3@6.3 4@8.8 EndOfStream@10.3',
  });
});

test('a queue lets the publisher run ahead by its depth, then blocks it', () => {
  // The third waits for the first to be read, at 1.3, and the fourth for the second.
  expect(pair({ queue: { depth: 2 } }).run()).toEqual({
    pub: '1@0.3 2@0.6 3@1.3 4@3.8',
    sub: '1@1.3 2@3.8 3@6.3 4@8.8 EndOfStream@10.3',
  });
});

test('a full queue can drop the newest transaction, whose number the subscriber skips', () => {
  const world = pair({ queue: { depth: 2, whenFull: 'drop' } }, { times: 6 });
  expect(world.run()).toEqual({
    pub: '1@0.3 2@0.6 3@0.9 4@1.2 5@1.5 6@1.8',
    sub: '1@1.3 2@3.8 5@6.3 EndOfStream@7.8',
  });
  expect(world.stream.statistics).toEqual({ transactions: 3, dropped: 3, bytesPut: 3e8, bytesDelivered: 3e8 });
});

test('cancelling frees a publisher that a full queue blocks', () => {
  const world = pair({ queue: { depth: 1 } });
  world.engine.at(1, () => world.stream.cancel());
  expect(world.run()).toEqual({ pub: '1@0.3 2@1 TransactionCanceled@1.3', sub: 'TransactionCanceled@1' });
});

test('a subscriber may make fewer gets than there were puts, and gets the newest put of a variable', () => {
  const world = new World(STAGING);
  world.publisher('pub', function* (pub) {
    const [mesh, v] = ['mesh', 'v'].map((name) => pub.define(name, { elementSize: 1e8 }));
    for (const variables of [[mesh, v], [v]]) {
      yield* pub.begin();
      for (const variable of variables) yield* pub.put(variable);
      yield* pub.end();
      world.note('end');
    }
  });
  world.subscriber('sub', function* (sub, self) {
    const mesh = yield* sub.waitFor('mesh');
    expect(() => mesh.selectTransactions(1)).toThrow(expect.objectContaining({ code: 'InvalidTransactionId' }));
    while (yield* sub.next()) {
      yield* sub.get(mesh);
      yield* self.sleep(0.5);
      yield* world.attempt(sub.end());
    }
  });
  expect(world.run()).toEqual({ pub: 'end@0.5 end@1', sub: 'ok@1 ok@2' });
});

test('a broken link fails the end of the subscriber that lost data, and the stream goes on', () => {
  const world = new World(STAGING);
  world.producer('pub', { times: 2 });
  world.subscriber('sub', function* (sub) {
    const v = yield* sub.waitFor('v');
    while (yield* sub.next()) {
      yield* sub.get(v);
      yield* world.attempt(sub.end());
    }
  });
  const [link] = world.engine.route(world.engine.host('n0'), world.engine.host('n1')).links;
  world.engine.at(1.5, () => link.turnOff());
  world.engine.at(1.6, () => link.turnOn());
  expect(world.run().sub).toBe('NetworkFailure@1.5 ok@3');
});

test('each handle tells where its time went, and observers see it', () => {
  const world = new World(STAGING);
  const states: string[] = [];
  world.engine.on('stateEntered', ({ name }, state, group) => name === 'sub' && states.push(`${group}: ${state}`));
  world.producer('pub', { period: 2 });
  world.subscriber('sub', function* (sub) {
    const v = (yield* sub.waitFor('v')).reduce('decimation', { stride: [2], cost_per_element: 30 });
    yield* sub.begin();
    yield* sub.get(v);
    yield* sub.end();
    world.note(Object.entries(sub.times).join(' '));
  });
  expect(world.run().sub).toBe('reducing,3 moving,0.5 waiting,2@5.5');
  expect(states).toEqual(['dtl: wait s', 'dtl: transaction s', 'dtl: reduce s', 'dtl: move s']);
});
