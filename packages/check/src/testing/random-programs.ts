import { waitAny, testAny, type Activity, type Actor, type Engine, type Op, type SimulationError } from '@sim/s4u';
import fc from 'fast-check';

function makeWorld(engine: Engine) {
  return {
    engine,
    boxes: [engine.mailbox<string>('box'), engine.mailbox<string>()],
    queue: engine.messageQueue<string>('queue'),
    mutexes: [engine.mutex(), engine.mutex()],
    guarded: [0, 0],
    semaphores: [engine.semaphore(0), engine.semaphore(1)],
    barrier: engine.barrier(2),
    condition: engine.conditionVariable(),
    actors: [] as Actor[],
    notes: {} as Record<string, unknown[]>,
  };
}

type Context = ReturnType<typeof makeWorld> & { self: Actor; other: Actor; n: number; mine: Activity<unknown>[] };
const bytes = 1;
const timeout = 1;

function* holding(c: Context, n: number, body?: () => Op<unknown>) {
  yield* c.mutexes[n].lock();
  try {
    return [body && (yield* body()), c.guarded[n]++];
  } finally {
    c.mutexes[n].unlock();
  }
}

function* takeFrom(c: Context, pick: (from: Activity<unknown>[]) => Op<Activity<unknown> | undefined>) {
  if (c.mine.length === 0) c.mine.push(...c.boxes.map((box) => box.getAsync()));
  const first = yield* pick(c.mine);
  return first && [c.mine.indexOf(first), first.error?.name ?? (first as { payload?: unknown }).payload];
}

/** What a random actor can do. What each gives is noted. `n` is 0 or 1, and picks the object or a variant. */
// prettier-ignore
const ACTIONS = {
  *put(c) { return yield* c.boxes[c.n].put(c.self.name, { bytes }); },
  *get(c) { return yield* c.boxes[c.n].get(); },
  *timedPut(c) { return yield* c.boxes[c.n].put(c.self.name, { bytes, timeout }); },
  *timedGet(c) { return yield* c.boxes[c.n].get({ timeout }); },
  *putAsync(c) { c.mine.push(c.boxes[c.n].putAsync(c.self.name, { bytes })); },
  *getAsync(c) { c.mine.push(c.boxes[c.n].getAsync()); },
  *detachedPut(c) { c.boxes[c.n].putAsync(c.self.name, { bytes }).detach(); },
  *taggedPut(c) { c.mine.push(c.boxes[0].putAsync(c.self.name, { bytes, tag: c.n })); },
  *pickyGet(c) { return yield* c.boxes[0].get({ accept: (tag) => tag === c.n }); },
  *setReceiver(c) { c.boxes[c.n].setReceiver(c.self); },
  *listen(c) { return yield* c.boxes[c.n].listen(); },
  *ready(c) { return yield* c.boxes[c.n].ready(); },
  *queuePut(c) { return yield* c.queue.put(c.self.name, c.n ? { timeout } : {}); },
  *queueGet(c) { return yield* c.queue.get(c.n ? { timeout } : {}); },
  *wait(c) { return c.mine[0] && (yield* c.mine[0].wait(c.n ? { timeout } : {})); },
  *test(c) { return yield* (c.mine[0] ??= c.boxes[c.n].getAsync()).test(); },
  *waitAny(c) { return yield* takeFrom(c, (from) => waitAny(from, c.n ? { timeout } : {})); },
  *testAny(c) { return yield* takeFrom(c, testAny); },
  *cancel(c) { (c.mine[0] ??= c.boxes[c.n].putAsync(c.self.name, { bytes })).cancel(); },
  *execute(c) { return yield* c.self.execute(1, c.n ? { timeout } : { host: c.other.host }); },
  *onEnd(c) { c.boxes[c.n].putAsync(c.self.name, { bytes }).detach().onEnd(() => c.semaphores[0].release()); },
  *lock(c) { return yield* holding(c, c.n); },
  *lockBoth(c) { return yield* holding(c, c.n, () => holding(c, 1 - c.n)); },
  *tryLock(c) {
    if (!(yield* c.mutexes[c.n].tryLock())) return false;
    const seen = c.guarded[c.n]++;
    c.mutexes[c.n].unlock();
    return seen;
  },
  *acquire(c) { return yield* c.semaphores[c.n].acquire(); },
  *timedAcquire(c) { return yield* c.semaphores[c.n].acquire({ timeout }); },
  *release(c) { c.semaphores[c.n].release(); },
  *count(c) { return yield* c.semaphores[c.n].count(); },
  *barrier(c) { return yield* c.barrier.wait(); },
  *conditionWait(c) { return yield* holding(c, 0, () => c.condition.wait(c.mutexes[0], c.n ? { timeout } : {})); },
  *notify(c) { c.condition[c.n ? 'notifyAll' : 'notifyOne'](); },
  *join(c) { return yield* c.other.join(c.n ? { timeout } : {}); },
  *sleep(c) { yield* c.self.sleep(1); },
  *draw(c) {
    const drawn = c.self.random.int(0, 1 + c.n);
    if (drawn === 1) c.semaphores[0].release();
    return drawn;
  },
  *spawn(c) {
    const name = `${c.self.name}'s child ${c.notes[c.self.name].length}`;
    c.self.host.spawn(name, function* (self) {
      c.notes[name] = [self.pid];
      if (c.n) c.semaphores[0].release();
    });
  },
  *kill(c) { c.other.kill(); },
  *killLater(c) { c.self.setKillTime(1); },
  *exit(c) { c.self.exit(); },
  *suspend(c) { c.other[c.n ? 'resume' : 'suspend'](); },
  *pause(c) { yield* c.self.pause(); },
  *turnOff(c) { c.other.host.turnOff(); },
} satisfies Record<string, (context: Context) => Op<unknown>>;

export type Action = keyof typeof ACTIONS;
export type Script = { actions: [Action, number][]; isDaemon: boolean }[];

const MESSAGES = ['put', 'get', 'putAsync', 'getAsync', 'detachedPut', 'wait'] as const;
const LOCKS = ['lock', 'lockBoth', 'tryLock'] as const;
const TOKENS = ['acquire', 'timedAcquire', 'release', 'release', 'count'] as const;

/** Actions drawn from one family meet far more often than those drawn from all. */
export const FAMILIES: Record<string, readonly Action[]> = {
  messages: [...MESSAGES, 'test', 'waitAny', 'testAny', 'listen'],
  'timeouts and cancels': [...MESSAGES, 'timedPut', 'timedGet', 'cancel', 'waitAny', 'test'],
  'filters, receivers and queues': [
    ...MESSAGES,
    'taggedPut',
    'pickyGet',
    'setReceiver',
    'ready',
    'timedGet',
    'queuePut',
    'queueGet',
  ],
  'mutexes and conditions': [...LOCKS, 'conditionWait', 'conditionWait', 'notify', 'notify'],
  'semaphores, barriers and draws': [...TOKENS, 'barrier', 'draw', 'sleep'],
  'lives of actors': [
    'spawn',
    'join',
    'kill',
    'exit',
    'suspend',
    'pause',
    'killLater',
    'sleep',
    'timedAcquire',
    'draw',
  ],
  kills: [
    'kill',
    'kill',
    'turnOff',
    'put',
    'get',
    'putAsync',
    'lock',
    'acquire',
    'release',
    'barrier',
    'conditionWait',
    'execute',
    'onEnd',
  ],
  callbacks: ['onEnd', 'onEnd', 'put', 'get', 'timedGet', 'getAsync', 'acquire'],
  everything: Object.keys(ACTIONS) as Action[],
};

export function scripts(family: readonly Action[], mostActors: number, mostActions: number): fc.Arbitrary<Script> {
  const action = fc.tuple(fc.constantFrom(...family), fc.constantFrom(0, 0, 1));
  const actor = fc.record({
    actions: fc.array(action, { minLength: 1, maxLength: mostActions }),
    isDaemon: fc.constantFrom(...Array<boolean>(9).fill(false), true),
  });
  return fc.array(actor, { minLength: 2, maxLength: mostActors });
}

/** The application of a script. `notes` is replaced at each execution. */
export function applicationOf(script: Script, latest: { notes: Record<string, unknown[]> }) {
  return (engine: Engine) => {
    const world = makeWorld(engine);
    latest.notes = world.notes;
    for (const [index, { actions, isDaemon }] of script.entries()) {
      const notes: unknown[] = (world.notes[index] = []);
      function* code(self: Actor) {
        const mine: Activity<unknown>[] = [];
        const other = world.actors[(index + 1) % script.length];
        for (const [action, n] of actions) {
          try {
            notes.push(yield* ACTIONS[action]({ ...world, self, other, n, mine }) as Op<unknown>);
          } catch (error) {
            if (!(error as SimulationError).code) throw error;
            notes.push((error as SimulationError).code);
          }
        }
      }
      const onExit = (failed: boolean) => notes.push(failed ? 'killed' : 'ended');
      world.actors.push(engine.host(`n${index}`).spawn(String(index), code, { daemon: isDaemon, onExit }));
    }
  };
}
