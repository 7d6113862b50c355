import { parseDeployment } from '@sim/platform';
import { ActorError, Engine, InputError, UsageError } from './index.js';
import { TRIO, trio } from './testing/trio.js';

function pingPong(model: string) {
  const engine = new Engine(TRIO, { config: { 'network/model': model } });
  const box = engine.mailbox('box');
  engine.host('a').spawn('sender', function* () {
    for (let i = 0; i < 3; i++) yield* box.put(i, { bytes: 1000 });
  });
  engine.host('b').spawn('receiver', function* () {
    for (let i = 0; i < 3; i++) yield* box.get();
  });
  return engine;
}
const DURATIONS = { raw: 3 * (1 + 1), LV08: 3 * (13.01 + 1.05 / 0.97) };

test('two engines on one platform run in turn, each with its own settings', () => {
  expect(pingPong('raw').run().time).toBeCloseTo(DURATIONS.raw, 9);
  expect(pingPong('LV08').run().time).toBeCloseTo(DURATIONS.LV08, 9);
});

test('two engines can be interleaved by step()', () => {
  const engines = [pingPong('raw'), pingPong('LV08')];
  while (engines.map((engine) => engine.step()).includes(true));
  expect(engines[0].now).toBeCloseTo(DURATIONS.raw, 9);
  expect(engines[1].now).toBeCloseTo(DURATIONS.LV08, 9);
});

test('a run stops at a date, with all that happens at it, and is taken up again', () => {
  const { engine, a, notes, note } = trio();
  const exec = a.executeAsync(10_000);
  engine.at(4, () => note('timer'));
  expect(engine.run({ until: 4 })).toEqual({ time: 4, finished: false });
  expect(engine.run({ until: 5.5 }).time).toBe(5.5);
  expect([notes, exec.remaining]).toEqual([[[4, 'timer']], 4500]);
  expect(engine.run({ until: 99 })).toEqual({ time: 10, finished: true });
});

test('a deadlock says who waits for what, and the blocked actors are killed', () => {
  const { engine, a, b, notes, note } = trio();
  const mutex = engine.mutex({ name: 'fork' });
  a.spawn('holder', function* (self) {
    self.onExit(note);
    yield* mutex.lock();
    yield* engine.mailbox('silent').get();
  });
  b.spawn('hungry', function* (self) {
    yield* self.sleep(2);
    yield* mutex.lock();
  });
  const { time, deadlock } = engine.run();
  expect([time, notes, engine.actors]).toEqual([2, [[2, true]], []]);
  expect(deadlock?.actors).toEqual([
    { name: 'holder', pid: 1, host: 'a', waitingFor: 'the get on mailbox "silent"' },
    { name: 'hungry', pid: 2, host: 'b', waitingFor: 'mutex "fork", held by actor "holder" (pid 1) on a' },
  ]);
});

test("an uncaught error ends the run with the actor, the host, the date and the user's stack", () => {
  const { engine, b } = trio();
  b.spawn('clumsy', function* fumble(self) {
    yield* self.sleep(3);
    yield* engine.mailbox('nobody').get({ timeout: 1 });
  });
  let caught;
  try {
    engine.run();
  } catch (error) {
    caught = error;
  }
  expect(caught).toBeInstanceOf(ActorError);
  expect(caught.message).toMatch(/^actor "clumsy" \(pid 1\) on b failed at 4 s: TimeoutError/);
  expect(caught.stack).toMatch(/fumble/);
});

test('the same seed gives the same bytes, and another seed others', () => {
  const output = (seed: number) => {
    const { engine, logs } = trio({ seed });
    for (const host of engine.hosts) {
      host.spawn('dice', function* (self) {
        for (let i = 0; i < 5; i++) {
          yield* self.random.pick(engine.hosts).execute(self.random.exponential(0.01));
          self.log.info(`${self.random.int(1, 6)} ${self.random.normal(0, 1)} ${self.random.shuffle([1, 2, 3])}`);
        }
      });
    }
    engine.run();
    return logs.join('');
  };
  expect(output(7)).toBe(output(7));
  expect(output(7)).not.toBe(output(8));
});

test('the first draws of neighbouring actors and seeds are spread evenly', () => {
  const counts = [0, 0, 0, 0];
  for (let seed = 0; seed < 20; seed++) {
    const { a } = trio({ seed });
    for (let i = 0; i < 100; i++) counts[Math.floor(4 * a.spawn('x', function* () {}).random.next())]++;
  }
  for (const count of counts) expect(Math.abs(count - 500)).toBeLessThan(80);
});

describe.each([NaN, -1, Infinity, '5'])('the amount %p is refused where it is given', (bad: any) => {
  test.each<[string, any]>([
    ['flops', ({ self }) => self.execute(bad)],
    ['priority', ({ self }) => self.executeAsync(1, { priority: bad })],
    ['bound', ({ self }) => self.executeAsync(1, { bound: bad })],
    ['threads', ({ self }) => self.executeAsync(1, { threads: bad })],
    ['bytes', ({ engine }) => engine.mailbox('m').put(0, { bytes: bad })],
    ['rate', ({ engine }) => engine.mailbox('m').getAsync({ rate: bad })],
    ['timeout', ({ engine }) => engine.mailbox('m').get({ timeout: bad })],
    ['bytes', ({ a, b }) => a.sendToAsync(b, bad)],
    ['bytes', ({ a }) => a.disk('d').readAsync(bad)],
    ['bandwidth', ({ engine }) => engine.link('ab').setBandwidth(bad)],
    ['latency', ({ engine }) => engine.link('ab').setLatency(bad)],
    ['pstate', ({ a }) => a.setPstate(bad)],
    ['tokens', ({ engine }) => engine.semaphore(bad)],
  ])('as %s', (word, misuse) => {
    const lab = trio();
    let caught;
    lab.a.spawn('user', function* (self) {
      try {
        misuse({ ...lab, self });
      } catch (error) {
        caught = error;
      }
    });
    expect(lab.engine.run().time).toBe(0);
    expect(caught).toBeInstanceOf(UsageError);
    expect(caught.message).toMatch(new RegExp(`${word}.*${bad}`));
  });
});

test('a deployment starts actors with their arguments, at their dates', () => {
  const { engine, notes, note } = trio();
  const file = `<platform version="4.1">
    <actor host="b" function="greet" start_time="3"><argument value="x"/><prop id="k" value="v"/></actor></platform>`;
  engine.deploy(parseDeployment(file), {
    *greet(self, args) {
      note([self.host.name, args, self.properties.k]);
    },
  });
  engine.run();
  expect(notes).toEqual([[3, ['b', ['greet', 'x'], 'v']]]);
});

test('a deployment with a wrong name starts nothing, and gives the line and the fix', () => {
  const { engine } = trio();
  const file =
    '<platform version="4.1"><actor host="a" function="work"/>\n<actor host="a" function="wrok"/></platform>';
  const deploy = () => engine.deploy(parseDeployment(file), { *work() {} });
  expect(deploy).toThrow(InputError);
  expect(deploy).toThrow(/:2: .*"wrok".*Did you mean "work"/);
  expect(engine.actors).toEqual([]);
});

test('an engine cannot be run from inside its own run', () => {
  const { engine } = trio();
  engine.at(1, () => engine.run());
  expect(() => engine.run()).toThrow(/already running/);
});
