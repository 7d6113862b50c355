import { InputError, type Engine } from '@sim/s4u';
import * as z from 'zod';

const Params = z.strictObject({
  rounds: z.int().positive().default(3),
  bytes: z.number().nonnegative().default(1e6),
});

/** The first two hosts bounce a message, and time its round trip. */
export default function pingPong(engine: Engine, params: unknown): () => object {
  const { rounds, bytes } = Params.parse(params);
  const [here, there] = engine.hosts;
  if (!there) throw new InputError('Ping-pong needs a platform of two hosts or more.');
  const pings = engine.mailbox<number>('ping');
  const pongs = engine.mailbox<number>('pong');
  let total = 0;

  here.spawn('pinger', function* (self) {
    for (let round = 1; round <= rounds; round++) {
      yield* pings.put(engine.now, { bytes });
      const sentAt = yield* pongs.get();
      total += engine.now - sentAt;
      self.log.info(`round ${round} took ${(engine.now - sentAt).toFixed(6)} s`);
    }
  });

  there.spawn('ponger', function* () {
    for (let round = 1; round <= rounds; round++) yield* pongs.put(yield* pings.get(), { bytes });
  });

  return () => ({ roundTrip: total / rounds });
}
