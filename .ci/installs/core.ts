// A user's program, in a project that has only the three core packages.
import assert from 'node:assert/strict';
import { SimError } from '@sim/kernel';
import { parsePlatform } from '@sim/platform';
import { Engine, type Actor, type Op } from '@sim/s4u';

const engine = new Engine(
  parsePlatform('<platform version="4.1"><zone id="z" routing="Full"><host id="a" speed="2Gf"/></zone></platform>'),
);

function* worker(self: Actor): Op<void> {
  yield* self.execute(6e9);
  // @ts-expect-error The types must be real ones, which refuse this.
  assert.throws(() => self.execute('much'), SimError);
}

engine.host('a').spawn('worker', worker);
assert.equal(engine.run().time, 3);
console.log('It compiles and runs.');
