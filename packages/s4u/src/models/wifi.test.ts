import { parsePlatform } from '@sim/platform';
import { Engine } from '../index.js';

const OFFICE = parsePlatform(`<platform version="4.1"><zone id="office" routing="Full">
  <zone id="cell" routing="Wifi"><prop id="access_point" value="box"/>
    <host id="box" speed="1f"/><host id="fast" speed="1f"/><host id="slow" speed="1f"/><host id="new" speed="1f"/>
    <link id="air" sharing_policy="WIFI" bandwidth="6MBps,2MBps" latency="0s"/></zone>
  <zone id="closet" routing="None"><host id="server" speed="1f"/></zone>
  <link id="uplink" bandwidth="1GBps" latency="0s"/>
  <zoneRoute src="cell" dst="closet" gw_src="box" gw_dst="server"><link_ctn id="uplink"/></zoneRoute>
</zone></platform>`);

function office(model = 'raw') {
  const engine = new Engine(OFFICE, { config: { 'network/model': model } });
  const air = engine.link('air');
  for (const [name, level] of Object.entries({ box: 1, fast: 0, slow: 1 })) air.setWifiLevel(engine.host(name), level);
  const send = (from: string, to: string, rate?: number) =>
    engine.host(from).sendToAsync(engine.host(to), 1e9, { rate });
  return { engine, air, send };
}

const near = (speed: number) => expect.closeTo(speed, 3);

test.each([
  ['fast', 'server', 6e6],
  ['server', 'slow', 2e6],
  ['fast', 'slow', 1.5e6],
  ['fast', 'fast', 3e6],
  ['box', 'fast', 2e6],
])('from %s to %s, a lone flow gets %d B/s', (from, to, speed) => {
  expect(office().send(from, to).speed).toEqual(near(speed));
});

test('cross-traffic takes 5 % more air time', () => {
  expect(office('CM02').send('fast', 'server').speed).toEqual(near(6e6 / 1.05));
});

test('a slow station slows its whole cell', () => {
  const { send, air } = office();
  const flows = [send('fast', 'server'), send('slow', 'server')];
  expect([...flows.map(({ speed }) => speed), air.load]).toEqual([near(1.5e6), near(1.5e6), near(1)]);
});

test('a rate applies on wifi alone, and the link still limits the other flows', () => {
  const { send } = office();
  const flows = [send('slow', 'box', 5e5), send('fast', 'server')];
  expect(flows.map(({ speed }) => speed)).toEqual([near(5e5), near(4.5e6)]);
});

test('a level applies to the flows that start afterwards', () => {
  const { engine, send, air } = office();
  const first = send('fast', 'server');
  air.setWifiLevel(engine.host('fast'), 1);
  expect(first.speed).toEqual(near(6e6));
  first.cancel();
  expect(send('fast', 'server').speed).toEqual(near(2e6));
});

test('a station needs a level, in range', () => {
  const { engine, send, air } = office();
  expect(() => send('new', 'server')).toThrow('host "new" has no level');
  expect(() => send('box', 'new')).toThrow('host "new" has no level');
  expect(() => air.setWifiLevel(engine.host('new'), 2)).toThrow('from 0 to 1');
});
