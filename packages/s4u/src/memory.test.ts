import { execFileSync } from 'node:child_process';

/** Plays a million rounds in a process of its own, and gives the growth of its memory after the first tenth, in bytes. */
function growthOver(round: string): number {
  const program = `
    import { parsePlatform } from '@sim/platform';
    import { Engine } from '@sim/s4u';
    const engine = new Engine(parsePlatform(
      '<platform version="4.1"><cluster id="c" prefix="n" suffix="" radical="0-1" speed="1Gf" bw="1GBps" lat="1us"/></platform>'));
    const [host, box] = [engine.host('n0'), engine.mailbox('box')];
    const sizes = [];
    engine.host('n1').spawn('sender', function* () { for (;;) yield* box.put(0, { bytes: 1 }); }, { daemon: true });
    host.spawn('main', function* (self) {
      for (let i = 1; i <= 1e6; i++) {
        ${round}
        if (i === 1e5 || i === 1e6) {
          gc();
          sizes.push(process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
        }
      }
    });
    engine.run();
    console.log(sizes[1] - sizes[0]);`;
  const cwd = new URL('..', import.meta.url);
  return Number(execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', program], { cwd }));
}

// One leaked pointer for each round would be 7 MB.
const FLAT = 1e6;

test('memory stays flat over a million short-lived actors', () => {
  expect(growthOver(`yield* host.spawn('mayfly', (fly) => fly.execute(1), { killTime: 1e9 }).join();`)).toBeLessThan(
    FLAT,
  );
});

test('memory stays flat over a million timeouts that never fire', () => {
  expect(growthOver('yield* box.get({ timeout: 1e9 });')).toBeLessThan(FLAT);
});
