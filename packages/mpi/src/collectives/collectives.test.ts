import { algorithmNames, maxloc, sum, type Communicator, type Selectable } from '../index.js';
import { errorOf, flight, run, setUp } from '../testing/fixture.js';

/** Composes two affine maps, each packed in a number. That is associative, and does not commute. */
const compose = {
  combine: (a: number, b: number) => ((((a >> 8) * (b >> 8)) % 251) << 8) | (((a & 255) * (b >> 8) + (b & 255)) % 251),
  commutative: false,
};

const NAMES = `barrier bcast reduce allreduce scan exscan gather gatherv scatter scatterv allgather allgatherv alltoall
  alltoallv reduceScatter`.split(/\s+/);
const SELECTABLE = NAMES.filter((name) => !/scan|^(gather|scatter)v/.test(name));
const range = (length: number) => [...Array(length).keys()];

/** A random call: the arguments of each rank, and its result by a plain loop. */
function draw(name: string, size: number, random: any) {
  const root = random.int(0, size - 1);
  const operation = random.pick([sum, compose]);
  const count = random.pick([0, 1, 3, size + 1, /^(bcast|reduce|allreduce|gather)$/.test(name) ? 2200 : 20]);
  const counts = range(size).map(() => random.pick([0, 1, count]));
  const block = (from: number, to: number, length: number) =>
    new Int32Array(length).map((_, i) => (from * 7919 + to * 613 + i * 31 + 300) % 64000);
  const own = (rank: number) => block(rank, 0, name.endsWith('v') ? counts[rank] : count);
  const lengthOf = (from: number, to: number) =>
    name === 'alltoallv' ? counts[(from + 2 * to) % size] : /v$|^reduceS/.test(name) ? counts[to] : count;
  const blocks = (from: number) => range(size).map((to) => block(from, to, lengthOf(from, to)));
  const fold = (values: Int32Array[]) => values.reduce((a, b) => a.map((x, i) => operation.combine(x, b[i])));
  const below = (end: number) => range(end).map(own);
  const atRoot = (value: () => unknown) => (rank: number) => (rank === root ? value() : undefined);
  const column = (rank: number) => range(size).map((from) => block(from, rank, lengthOf(from, rank)));
  const table: Record<string, [(rank: number) => unknown[], (rank: number) => unknown]> = {
    barrier: [() => [], () => undefined],
    bcast: [(rank) => [rank === root ? own(root) : null, { root }], () => own(root)],
    reduce: [(rank) => [own(rank), operation, { root }], atRoot(() => fold(below(size)))],
    allreduce: [(rank) => [own(rank), operation], () => fold(below(size))],
    scan: [(rank) => [own(rank), operation], (rank) => fold(below(rank + 1))],
    exscan: [(rank) => [own(rank), operation], (rank) => (rank === 0 ? undefined : fold(below(rank)))],
    gather: [(rank) => [own(rank), { root }], atRoot(() => below(size))],
    scatter: [(rank) => [rank === root ? blocks(root) : null, { root }], (rank) => blocks(root)[rank]],
    allgather: [(rank) => [own(rank)], () => below(size)],
    allgatherv: [(rank) => [own(rank), { counts }], () => below(size)],
    alltoall: [(rank) => [blocks(rank)], column],
    reduceScatter: [(rank) => [blocks(rank), operation], (rank) => fold(column(rank))],
  };
  const [args, expected] = table[name] ?? table[name.slice(0, -1)];
  return { args, expected };
}

const text = (value: any): string =>
  Array.isArray(value) ? `[${value.map(text).join(' ')}]` : `${value?.length}:${value}`;

describe.each(NAMES)('%s', (name) => {
  const choices = SELECTABLE.includes(name) ? algorithmNames(name as Selectable) : ['default'];
  test.each([...choices, 'non-blocking'])('%s gives what a plain loop gives, on 1 to 17 ranks', (choice) => {
    const { random } = setUp().engine;
    for (let skipped = choices.indexOf(choice); skipped >= 0; skipped--) random.next();
    for (const size of range(17).map((i) => i + 1)) {
      const { args, expected } = draw(name, size, random);
      const delays = range(size).map(() => random.pick([0, 0, 0.5, random.next()]));
      const use = choices.includes(choice) && choices.length > 1 ? { [name]: choice } : {};
      const hosts = range(random.int(1, 8)).map((i) => `n${i}`);
      const config = { 'smpi/send-is-detached-thresh': random.pick([0, 65536]) };
      const { results, deadlock, logs } = run(
        { ranks: size, use, hosts },
        function* ({ world, actor }: any) {
          yield* actor.sleep(delays[world.rank]);
          const given: any[] = args(world.rank);
          const result = yield* choice === 'non-blocking'
            ? (yield* world[`i${name}`](...given)).wait()
            : world[name](...given);
          const seen = text(result);
          // Neither what a rank gave nor what it got may be another rank's too.
          for (const array of [given[0], result].flat()) array?.fill?.(-1);
          return seen;
        },
        config,
      );
      expect([deadlock?.message, logs]).toEqual([undefined, []]);
      expect(results).toEqual(range(size).map((rank) => text(expected(rank))));
    }
  });
});

test('a typed array is cut in blocks, and other values need a size', () => {
  const { results } = run(2, function* ({ world }) {
    const mine = yield* world.scatterv(Int8Array.of(1, 2, 3), { counts: [1, 2] });
    return [[...mine], yield* world.allreduce({ value: 5, index: world.rank }, maxloc, { bytes: 12 })];
  });
  expect(results).toEqual([[1], [2, 3]].map((block) => [block, { value: 5, index: 0 }]));
});

describe('an alltoall into an array', () => {
  test.each(algorithmNames('alltoall'))('%s fills it at the same dates, whichever ranks give one', (alltoall) => {
    const { random } = setUp().engine;
    for (const size of [1, 2, 5, 8, 13]) {
      const length = random.pick([0, 1, 3]);
      const delays = range(size).map(() => random.pick([0, random.next()]));
      const block = (from: number, to: number) => range(length).map((i) => 1000 * from + 10 * to + i);
      const play = (ways: string[]) =>
        run({ ranks: size, use: { alltoall } }, function* ({ world, actor }: any) {
          const data = Int32Array.from(range(size).flatMap((to) => block(world.rank, to)));
          const into = { list: undefined, apart: new Int32Array(data.length), same: data }[ways[world.rank]];
          yield* actor.sleep(delays[world.rank]);
          const result = yield* world.alltoall(data, { into });
          const seen = [result].flat().flatMap((part) => [...part]);
          // The arrays are the program's again.
          data.fill(-1);
          into?.fill(-2);
          yield* world.barrier();
          return into && (result !== into || into.some((item) => item !== -2)) ? 'touched' : seen;
        });
      const { results, time } = play(range(size).map(() => random.pick(['list', 'apart', 'apart', 'same'])));
      expect(results).toEqual(range(size).map((to) => range(size).flatMap((from) => block(from, to))));
      expect(time).toBe(play(range(size).map(() => 'list')).time);
    }
  });

  test.each<[RegExp, any, any]>([
    [/"into" is .*typed arrays/, new Int8Array(2), []],
    [/the data is .*typed arrays/, [1, 2], new Int8Array(2)],
    [/"into" has 4 elements and 4 bytes.*the 2 bytes of the data/, new Int8Array(2), new Int8Array(4)],
    [/"into" has 1 elements.*2 equal blocks/, new Int8Array(2), new Int16Array(1)],
  ])('is refused: %s', (message, data, into) => {
    expect(errorOf(2, ({ world }) => world.alltoall(data, { into })).message).toMatch(message);
  });

  test('is refused if another rank sends numbers', () => {
    const code = ({ world }: any) =>
      world.rank === 0 ? world.alltoall([1, 2]) : world.alltoall(new Float64Array(2), { into: new Float64Array(2) });
    expect(errorOf(2, code).message).toMatch(/Rank 1.*rank 0 sends 2, which cannot go in "into"/);
  });
});

test("the error of a collective that fails has the program's line in its stack", () => {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 10;
  try {
    const error = errorOf({ ranks: 4, use: { allreduce: 'mpich' } }, function* usersOwnCode({ world, actor }) {
      if (world.rank === 3) actor.host.turnOff();
      yield* world.allreduce(1, sum);
    });
    expect(error.stack).toMatch(/in MPI_Allreduce[^]*at usersOwnCode/);
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
});

describe('an algorithm of your own', () => {
  function* chain(peers: any, { bytes }: any) {
    if (peers.rank > 0) yield* peers.recv(peers.rank - 1);
    if (peers.rank + 1 < peers.size) yield* peers.send(peers.rank + 1, bytes);
  }
  const options = { ranks: 4, algorithms: { bcast: { chain, *idle() {} } } };
  function* code({ world, actor }: any) {
    if (world.rank === 0) yield* actor.sleep(1);
    return yield* world.bcast(world.rank === 0 ? 42 : null, { bytes: 984 });
  }

  test('is chosen by its name', () => {
    expect(run(options, code, { 'smpi/bcast': 'chain' })).toMatchObject({
      results: [42, 42, 42, 42],
      time: expect.closeTo(1 + 3 * flight(984), 9),
    });
  });

  test('is refused if it ends before the data can have come', () => {
    expect(errorOf(options, code, { 'smpi/bcast': 'idle' }).message).toMatch(/before rank 0 made the call/);
  });

  test('is among the names that an error lists', () => {
    expect(errorOf(options, code, { 'smpi/bcast': 'impi' }).message).toMatch(
      /smpi\/bcast is "impi".*ompi, .*NTSL.*chain/,
    );
  });
});

test.each<[RegExp, (world: Communicator) => any]>([
  [/Rank 1, in MPI_Barrier: rank 0 called MPI_Bcast/, (world) => (world.rank ? world.barrier() : world.bcast(1))],
  [/MPI_Bcast: the root is 1 here, but 0 at rank 0/, (world) => world.bcast(1, { root: world.rank })],
  [
    /MPI_Gather: the size is 1 bytes here, but 0 at rank 0.*gatherv/,
    (world) => world.gather(new Int8Array(world.rank)),
  ],
  [/block 0 has 1 bytes here, but 0/, (world) => world.allgatherv(null, { counts: [world.rank, 1] })],
])('collectives that do not match are an error: %s', (message, call) => {
  expect(errorOf(2, ({ world }) => call(world))).toMatchObject({
    code: 'Mismatch',
    message: expect.stringMatching(message),
  });
});

test.each([
  ['smpi/strict-ibarrier', (world: any) => world.ibarrier()],
  ['smpi/barrier-collectives', (world: any) => world.bcast(1)],
])('%s holds rank 1 until rank 2 has come', (setting, call) => {
  const dateWith = (isOn: boolean) =>
    run(
      3,
      function* ({ world, actor }) {
        if (world.rank === 2) yield* actor.sleep(5);
        yield* (yield* call(world))?.wait?.() ?? [];
        return actor.engine.now;
      },
      { [setting]: isOn },
    ).results[1];
  expect(dateWith(false)).toBeLessThan(1);
  expect(dateWith(true)).toBeGreaterThan(5);
});
