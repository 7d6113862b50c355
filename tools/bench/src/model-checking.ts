// Prints how many executions per second the model checker explores.
import { check, type Application } from '@sim/check';
import { parsePlatform } from '@sim/platform';
import type { ActorCode, Engine } from '@sim/s4u';

const platform = parsePlatform(
  '<platform version="4.1"><cluster id="c" prefix="n" suffix="" radical="0-15" speed="1Gf" bw="1GBps" lat="1us"/></platform>',
);

function spawn(engine: Engine, count: number, code: ActorCode): void {
  for (let index = 0; index < count; index++) engine.host(`n${index}`).spawn('actor', code);
}

const clients =
  (count: number): Application =>
  (engine) => {
    const box = engine.mailbox<number>('box');
    spawn(engine, count, (self) => box.put(self.pid, { bytes: 1 }));
    spawn(engine, 1, function* () {
      for (let got = 0; got < count; got++) yield* box.get();
    });
  };

const lockers =
  (count: number): Application =>
  (engine) => {
    const [a, b] = [engine.mutex(), engine.mutex()];
    spawn(engine, count, function* () {
      yield* a.lock();
      yield* b.lock();
      b.unlock();
      a.unlock();
    });
  };

const philosophers =
  (count: number): Application =>
  (engine) => {
    const forks = Array.from({ length: count }, () => engine.mutex());
    spawn(engine, count, function* ({ pid }) {
      const [left, right] = [forks[pid - 1], forks[pid % count]];
      yield* left.lock();
      yield* right.lock();
      left.unlock();
      right.unlock();
    });
  };

const CASES: [name: string, application: Application, classes: number][] = [
  ['7 clients and a server', clients(7), 5040],
  ['7 actors, two nested mutexes', lockers(7), 5040],
  ['12 philosophers', philosophers(12), 4095],
];

for (const [name, application, classes] of CASES) {
  const { executions, states, seconds } = check(platform, application, { maxErrors: Infinity });
  if (executions !== classes) throw new Error(`${name}: ${executions} executions for ${classes} classes.`);
  const rate = Math.round(executions / seconds);
  console.log(`${name}: ${executions} executions, ${states} states, ${seconds.toFixed(2)} s, ${rate} executions/s`);
}
