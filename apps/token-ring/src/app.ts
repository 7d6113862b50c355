import { InputError, type Engine } from '@sim/s4u';
import * as z from 'zod';

const Params = z.strictObject({
  laps: z.int().positive().default(1),
  bytes: z.number().nonnegative().default(1e6),
});

/** One actor on each host passes a token to the next. */
export default function tokenRing(engine: Engine, params: unknown): () => object {
  const { laps, bytes } = Params.parse(params);
  const { hosts } = engine;
  if (hosts.length < 2) throw new InputError('A ring needs a platform of two hosts or more.');
  const inboxes = hosts.map((host) => engine.mailbox<'token'>(host.name));
  let hops = 0;

  hosts.forEach((host, rank) => {
    const [inbox, next] = [inboxes[rank], inboxes[(rank + 1) % hosts.length]];
    host.spawn(`rank-${rank}`, function* (self) {
      for (let lap = 1; lap <= laps; lap++) {
        // Rank 0 sends first. If all of them received first, they would deadlock.
        if (rank === 0) yield* next.put('token', { bytes });
        const token = yield* inbox.get();
        hops++;
        if (rank === 0) self.log.info(`the token is back from lap ${lap}`);
        else yield* next.put(token, { bytes });
      }
    });
  });

  return () => ({ hops, lapTime: engine.now / laps });
}
