// Usage: in-situ-run.js SIDE SUBSCRIBERS TRANSACTIONS slabs|blocks|moving. Prints the final clock.
// SIDE³ publishers on a torus stage a 3-D field. With `moving`, their blocks change at every transaction.
import { decompose, Dtl } from '@sim/dtlmod';
import { loadPlatform } from '@sim/platform';
import { Engine, type Host } from '@sim/s4u';
import { inProject } from './timing.js';

const BLOCK = 64;
const [side, subscribers, transactions] = process.argv.slice(2, 5).map(Number);
const pattern = process.argv[5];
const publishers = side ** 3;
const shape = [side * BLOCK, side * BLOCK, side * BLOCK];

const engine = new Engine(loadPlatform(inProject('tools/bench/platforms/torus.xml')));
const stream = new Dtl(engine).stream('field', { engine: 'Staging', transport: 'Mailbox', publishers, subscribers });
const hostOf = (rank: number): Host => engine.host(`n${rank % engine.platform.hostCount}`);

for (let rank = 0; rank < publishers; rank++) {
  hostOf(rank).spawn(`publish-${rank}`, function* (self) {
    const output = stream.open('publish');
    const start = [1, side, side * side].map((stride) => (Math.floor(rank / stride) % side) * BLOCK);
    const field = output.define('T', { elementSize: 8, shape, start, count: [BLOCK, BLOCK, BLOCK] });
    yield* self.sleep(1);
    for (let i = 0; i < transactions; i++) {
      if (pattern === 'moving')
        output.define('T', { elementSize: 8, shape, start, count: [1 + (i % BLOCK), BLOCK, BLOCK] });
      yield* self.execute(1e9 + 1e5 * rank);
      yield* output.begin();
      yield* output.put(field);
      yield* output.end();
    }
    yield* output.close();
  });
}

for (let rank = 0; rank < subscribers; rank++) {
  hostOf(publishers + rank).spawn(`subscribe-${rank}`, function* (self) {
    const input = stream.open('subscribe');
    const field = yield* input.waitFor('T');
    field.select(decompose(shape, { rank, ranks: subscribers, split: pattern === 'slabs' ? [2] : undefined }));
    while (yield* input.next()) {
      yield* input.get(field);
      yield* input.end();
      yield* self.execute(5e8 + 1e5 * rank);
    }
    yield* input.close();
  });
}

const { time, deadlock } = engine.run();
if (deadlock || stream.statistics.transactions !== transactions) throw new Error('The stream did not run to its end.');
console.log(time.toFixed(9));
