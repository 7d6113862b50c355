import { PlatformBuilder } from '@sim/platform';
import { Engine, type Actor, type Config, type Op } from '@sim/s4u';
import { Msg } from '../index.js';

/** Three hosts of 1 Gflop/s. Each pair has its own link of 1 MB/s and 10 ms. */
function triangle() {
  const builder = new PlatformBuilder();
  const zone = builder.zone('world', { routing: 'Full' });
  for (const name of 'abc') zone.host(name, { speed: 1e9 });
  for (const pair of ['ab', 'ac', 'bc']) {
    zone.link(pair, { bandwidth: 1e6, latency: 0.01 }).route(pair[0], pair[1], [pair]);
  }
  return builder.build();
}

type Code = (msg: Msg, self: Actor) => Op<unknown>;

/** Runs each function on the host that its name begins with, and gives what each returned or threw, and when. */
export function play(actors: Record<string, Code>, config?: Config) {
  const engine = new Engine(triangle(), { config });
  const ends: Record<string, { at: number; value: unknown }> = {};
  for (const [name, code] of Object.entries(actors)) {
    engine.host(name[0]).spawn(name, function* (self) {
      const value = yield* attempt(code(Msg.of(engine), self));
      ends[name] = { at: Number(engine.now.toFixed(6)), value };
    });
  }
  const { deadlock } = engine.run();
  if (deadlock) throw new Error(deadlock.message);
  return ends;
}

/** What an operation gives, or the code or message of its error. */
export function* attempt(operation: Op<unknown>): Op<unknown> {
  try {
    return yield* operation;
  } catch (error) {
    return (error as { code?: string }).code ?? (error as Error).message;
  }
}
