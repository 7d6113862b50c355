import { FILE, World } from '../testing/world.js';

function aggregated(options = {}, storage = {}, times = 1) {
  const world = new World({ ...FILE, publishers: 5, aggregators: 2, ...options }, storage);
  const actors = [0, 1, 2, 3, 4].map((rank) => world.producer(`p${rank}`, { rank, ranks: 5, times }));
  return { world, actors, sizes: () => world.fs.listFiles('/out').map((name) => world.fs.fileSize(`/out/${name}`)) };
}

test('aggregators gather their groups, and each write one file', () => {
  const { world, sizes } = aggregated({ exportMetadata: true });
  world.consumer('sub');
  // p0 takes 200 MB, over 1-3, and p3 100 MB, over 1-2. The disk then writes 500 MB over 2-7, and reads them over 7-12.
  expect(world.run()).toMatchObject({ p0: '1@3', p4: '1@3', sub: '1@12 EndOfStream@12' });
  expect(sizes()).toEqual([3e8, 2e8]);
  expect(world.stream.metadata?.match(/data\.\d/g)?.join()).toBe('data.0,data.0,data.0,data.1,data.1');
  expect(world.fs.openFiles).toBe(0);
});

test('when an aggregator is lost, the next of its group takes over', () => {
  const { world, actors, sizes } = aggregated({ onMemberLoss: 'continue' });
  world.engine.at(1.5, () => actors[0].host.turnOff());
  // p2 sends its 100 MB again, to p1.
  expect(world.run()).toMatchObject({ p1: '1@2.5', p2: '1@2.5', p3: '1@2.5' });
  expect(sizes()).toEqual([2e8, 2e8]);
});

test('a whole group is told that its data does not fit', () => {
  const { world, sizes } = aggregated({}, { size: 4e8 });
  expect(world.run()).toMatchObject({ p0: 'NotEnoughSpace@3', p2: 'NotEnoughSpace@3', p3: '1@3' });
  expect(sizes()).toEqual([0, 2e8]);
});

test('cancelling stops a gathering', () => {
  const { world, sizes } = aggregated({}, {}, 2);
  world.engine.at(1.5, () => world.stream.cancel());
  expect(world.run()).toMatchObject({ p0: '1@1.5 TransactionCanceled@2.5', p4: '1@1.5 TransactionCanceled@2.5' });
  expect(sizes()).toEqual([0, 0]);
});

test('an end that lacks space starts no write at all', () => {
  const world = new World(FILE, { size: 1.5e8 });
  world.fs.createFile('/other', 1e7);
  world.publisher('pub', function* (pub) {
    yield* pub.begin();
    yield* pub.put(pub.define('a', { elementSize: 1e8 }));
    yield* pub.put(pub.define('b', { elementSize: 5e7 }));
    yield* world.attempt(pub.end());
    world.note(world.fs.freeSpace('/'));
    world.fs.unlink('/other');
    yield* world.attempt(pub.end());
  });
  expect(world.run().pub).toBe('NotEnoughSpace@0 140000000@0 ok@0');
  expect(world.fs.fileSize('/out/data.0')).toBe(1.5e8);
});

test('a get that passes the limit of open files keeps none open', () => {
  const world = new World(FILE, { maxOpenFiles: 3 });
  for (const rank of [0, 1]) world.producer(`p${rank}`, { rank, ranks: 2 });
  world.subscriber('sub', function* (sub) {
    yield* sub.begin();
    yield* world.attempt(sub.get(sub.inquire('v')));
    world.note(world.fs.openFiles);
  });
  expect(world.run().sub).toBe('TooManyOpenFiles@1 2@1');
});

test('a late subscriber starts at transaction 1, and one that comes after the close reads the last back', () => {
  const world = new World(FILE);
  world.publisher('pub', function* (pub, self) {
    const v = pub.define('v', { elementSize: 1 });
    for (const bytes of [1e8, 2e8]) {
      yield* pub.begin();
      yield* pub.put(v, { bytes });
      yield* pub.end();
    }
    yield* self.sleepUntil(5.5);
  });
  world.consumer('late', { at: 5 });
  world.subscriber(
    'after',
    function* (sub) {
      yield* sub.begin();
      yield* sub.get(sub.inquire('v'));
      yield* world.attempt(sub.end());
      yield* sub.waitFor('w');
    },
    10,
  );
  expect(world.run()).toEqual({ late: '1@6 2@8 EndOfStream@8', after: 'ok@12 EndOfStream@12' });
});

test('a declared subscriber follows the stream from its start, even if it opens after the close', () => {
  const world = new World({ ...FILE, subscribers: 1 });
  world.producer('pub', { times: 2 });
  world.consumer('sub', { at: 10 });
  expect(world.run().sub).toBe('1@11 2@12 EndOfStream@12');
});

test('new publishers start again from transaction 1, and append to the same files', () => {
  const world = new World(FILE);
  world.producer('first', { times: 2 });
  world.producer('second', { at: 10 });
  world.consumer('sub', { at: 10.5 });
  expect(world.run()).toMatchObject({ second: '1@11', sub: '1@13 EndOfStream@13' });
  expect(world.fs.fileSize('/out/data.0')).toBe(3e8);
});

test('a write that fails is told to its publisher and to those who would read it', () => {
  const world = new World(FILE);
  world.producer('pub', { times: 2 });
  world.consumer('sub');
  world.engine.at(1.5, () => world.engine.host('server').disk('d').turnOff());
  expect(world.run()).toEqual({ pub: '1@1 StorageFailure@2', sub: 'StorageFailure@1.5' });
});
