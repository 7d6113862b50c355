import { parsePlatform } from '@sim/platform';
import { Engine } from '../index.js';

test('the links of a cluster change one by one, and a mailbox follows each change and each new sender', () => {
  const platform = parsePlatform(`<platform version="4.1"><zone id="z" routing="Full">
    <cluster id="c" prefix="n" suffix="" radical="0-2" speed="1Gf" bw="1kBps" lat="0"/>
  </zone></platform>`);
  const engine = new Engine(platform, { config: { 'network/model': 'raw' } });
  const box = engine.mailbox('box');
  const durations = [];
  engine.host('n0').spawn('receiver', function* () {
    for (let message = 0; message < 12; message++) yield* box.get();
  });
  engine.host('n1').spawn('sender', function* (self) {
    for (const [host, bandwidth] of [['n1'], ['n1', 500], ['n2'], ['n1']] as any) {
      if (bandwidth) engine.link('c_link_1_UP').setBandwidth(bandwidth);
      self.migrate(engine.host(host));
      const start = engine.now;
      for (let message = 0; message < 3; message++) yield* box.put(null, { bytes: 1000 });
      durations.push(engine.now - start);
    }
  });
  engine.run();
  expect(durations).toEqual([3, 6, 3, 6]);
  expect(engine.link('c_link_1_DOWN').bandwidth).toBe(1000);
});
