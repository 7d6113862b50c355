import assert from 'node:assert/strict';
import { InputError, type Engine } from '@sim/s4u';
import * as z from 'zod';

const Params = z.strictObject({
  replicas: z.int().min(1).default(2),
  /** The cure: the writer answers only once every replica has the value. */
  waitForReplicas: z.boolean().default(false),
});

type Order = { write: number } | { read: true };

/**
 * A writer has a relay copy a value to replicas, and tells a reader, who must then find it in any replica. The copies are
 * small, so a simulation always finds them there. Nothing makes that so.
 */
export default function race(engine: Engine, params: unknown): void {
  const { replicas, waitForReplicas } = Params.parse(params);
  const [home, away, ...others] = engine.hosts;
  if (others.length < replicas) throw new InputError(`${replicas} replicas need a platform of ${replicas + 2} hosts.`);
  const inboxes = others.slice(0, replicas).map((_, index) => engine.mailbox<Order>(`replica-${index}`));
  const relay = engine.mailbox<number>('relay');
  const news = engine.mailbox<string>('news');
  const answers = engine.mailbox<number>('answers');

  home.spawn('writer', function* () {
    yield* relay.put(42, { bytes: 8 });
    if (waitForReplicas) yield* relay.get();
    yield* news.put('written', { bytes: 1e6 });
  });

  home.spawn('relay', function* () {
    const value = yield* relay.get();
    for (const inbox of inboxes) yield* inbox.put({ write: value }, { bytes: 8 });
    if (waitForReplicas) yield* relay.put(value, { bytes: 8 });
  });

  away.spawn('reader', function* (self) {
    yield* news.get();
    yield* self.random.pick(inboxes).put({ read: true }, { bytes: 8 });
    const value = yield* answers.get();
    self.log.info(`read ${value}`);
    assert(value === 42, `read ${value} after 42 was written`);
  });

  for (const [index, inbox] of inboxes.entries()) {
    others[index].spawn(
      `replica-${index}`,
      function* () {
        for (let value = 0; ;) {
          const order = yield* inbox.get();
          if ('write' in order) value = order.write;
          else yield* answers.put(value, { bytes: 8 });
        }
      },
      { daemon: true },
    );
  }
}
