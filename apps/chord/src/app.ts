import type { Actor, Engine, Host, Op } from '@sim/s4u';
import * as z from 'zod';
import { ChordNode, SUCCESSORS } from './node.js';
import { BITS, Ring } from './ring.js';

const Params = z.strictObject({
  nodes: z.int().min(2).default(1000),
  duration: z.number().positive().default(60),
  lifetime: z.number().nonnegative().default(3600),
  period: z.number().positive().default(30),
});

/** A Chord hash table that starts as a correct ring. Nodes crash without a word, others join, and all look up keys. */
export default function chord(engine: Engine, params: unknown): () => object {
  const { nodes, duration, lifetime, period } = Params.parse(params);
  const { platform, random } = engine;
  const totals = { lookups: 0, correct: 0, hops: 0, maxHops: 0, seconds: 0, crashes: 0, joins: 0 };
  const ids = new Set<number>();
  const actors = new Map<ChordNode, Actor[]>();

  function createNode(): ChordNode {
    const id = random.int(0, 2 ** BITS - 1);
    if (ids.has(id)) return createNode();
    ids.add(id);
    return new ChordNode(engine, id, period);
  }

  const ring = new Ring(Array.from({ length: nodes }, createNode));

  /** In each period, at a time of its own, a node repairs its view of the ring and looks up one key. */
  function* work(self: Actor, node: ChordNode): Op<void> {
    for (let date = engine.now + self.random.uniform(0, period); ; date += period) {
      yield* self.sleepUntil(date);
      yield* node.stabilize();
      yield* node.fixFinger();
      const [key, start] = [self.random.int(0, 2 ** BITS - 1), engine.now];
      const found = yield* node.lookUp(key);
      totals.lookups++;
      totals.seconds += engine.now - start;
      if (found?.owner !== ring.owner(key)) continue;
      totals.correct++;
      totals.hops += found.hops;
      totals.maxHops = Math.max(totals.maxHops, found.hops);
    }
  }

  function* joinAndWork(self: Actor, node: ChordNode): Op<void> {
    while (!(yield* node.join(self.random.pick(ring.members))));
    ring.add(node);
    totals.joins++;
    yield* work(self, node);
  }

  /** A node is two actors, so that it answers others while it waits for answers itself. */
  function start(node: ChordNode, host: Host, life: typeof work): void {
    const server = host.spawn('server', () => node.serve(), { daemon: true });
    actors.set(node, [server, host.spawn('client', (self) => life(self, node), { daemon: true })]);
  }

  const hostFor = (index: number): Host => engine.host(platform.hostById(index % platform.hostCount).name);
  for (const [index, node] of ring.members.entries()) {
    node.predecessor = ring.owner(node.id, -1);
    node.successors = Array.from({ length: SUCCESSORS }, (_, rank) => ring.owner(node.id, rank + 1));
    for (let finger = 0; node.needsFinger(finger); finger++) node.fingers.push(ring.owner(node.fingerKey(finger)));
    start(node, hostFor(index), work);
  }

  // The only actor that is no daemon, so the run ends with it. Each crash brings a newcomer, on the same host.
  hostFor(0).spawn('churn', function* (self) {
    const gap = (): number => (lifetime > 0 ? self.random.exponential(nodes / lifetime) : Infinity);
    for (let date = gap(); date < duration; date += gap()) {
      yield* self.sleepUntil(date);
      if (ring.members.length < 2) continue;
      const victim = self.random.pick(ring.members);
      const [server, client] = actors.get(victim) as Actor[];
      server.kill();
      client.kill();
      actors.delete(victim);
      ring.remove(victim);
      totals.crashes++;
      start(createNode(), server.host, joinAndWork);
    }
    yield* self.sleepUntil(duration);
  });

  return () => {
    const { lookups, correct, hops, maxHops, seconds, crashes, joins } = totals;
    return {
      lookups,
      successRate: correct / lookups,
      meanHops: hops / correct,
      maxHops,
      meanLookupTime: seconds / lookups,
      crashes,
      joins,
    };
  };
}
