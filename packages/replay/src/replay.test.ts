import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { hostFileSystem } from '@sim/fsmod';
import { loadDeployment, parsePlatform } from '@sim/platform';
import { Engine, NetworkFailureError } from '@sim/s4u';
import { Replay, ReplayError } from './index.js';

const folder = mkdtempSync(join(tmpdir(), 'replay-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(content, name = 'actions.txt') {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const platform = parsePlatform(`<platform version="4.1"><zone id="lab" routing="Full">
  <host id="slow" speed="1Gf"><disk id="d" read_bw="2MBps" write_bw="1MBps"/></host><host id="fast" speed="2Gf"/>
  <link id="wire" bandwidth="10MBps" latency="0"/><route src="slow" dst="fast"><link_ctn id="wire"/></route>
</zone></platform>`);

function setUp() {
  const logs = [];
  const config = { 'network/model': 'CM02', 'network/crosstraffic': false };
  const engine = new Engine(platform, { config, logOutput: (text) => logs.push(text.replaceAll(`${folder}/`, '')) });
  return { engine, replay: new Replay(engine), log: () => logs.join('') };
}

function timeOf(content) {
  const { engine, replay } = setUp();
  replay.start(save(content));
  try {
    return engine.run().time;
  } catch (error) {
    throw error.cause;
  }
}

const deployment = (actors) => loadDeployment(save(`<platform version="4.1">\n${actors}</platform>`, 'actors.xml'));

// 1 s of computing on the slow host, 2 s on the wire, then 1 s on the fast host.
const EXCHANGE = '# é\np0 compute 1e9\n\n  p1\trecv  p0 \np0 send p1 2e7\np1 compute 2Gf # last\n';

test.each([
  ['as it is', EXCHANGE],
  ['with no final line end', EXCHANGE.trim()],
  ['on Windows', `\ufeff${EXCHANGE.replaceAll('\n', '\r\n')}`],
  ['from a colour terminal', EXCHANGE.replace(/^.+$/gm, '\x1b[32m$&\x1b[0m')],
  ['on an old Mac', EXCHANGE.replaceAll('\n', '\r')],
  ['in UTF-16', Buffer.from(`\ufeff${EXCHANGE}`, 'utf16le')],
  ['in big-endian UTF-16 with no mark', Buffer.from(EXCHANGE, 'utf16le').swap16()],
  ['with a comment in Latin-1', Buffer.from(EXCHANGE, 'latin1')],
])('a file saved %s plays the same', (_, content) => expect(timeOf(content)).toBeCloseTo(4));

test.each([
  ['p0 sleep 1\n\np0 comptue 1', ':3: There is no action "comptue". Did you mean "compute"?'],
  ['p0 compute 1,5', ':1: "1,5" is not a number of flops: write a decimal point'],
  ['p0 compute 1 000', ':1: "p0 compute 1 000" has too many arguments. Write: p0 compute FLOPS'],
  ['p0 send p1', ':1: "p0 send p1" has too few arguments. Write: p0 send RECEIVER BYTES'],
  ['p0 send p1 -1', ':1: "-1" is not a size: it must not be negative'],
  ['p0,compute,1', ':1: "p0,compute,1" has no action. Write ACTOR ACTION ARGUMENT…, with spaces or tabs'],
  ['slow open /f\nslow close /f\nslow read /f 1', ':3: "/f" is not open'],
  ['fast open /f', ':1: "fast" cannot open files: its host "fast" has no <disk>'],
  [Buffer.from('p0 sleep 1\nrené sleep 1', 'latin1'), ':2: This line is not UTF-8'],
  [gzipSync(EXCHANGE), ':1: This is not text'],
])('mistake %# names its line', (content, message) => {
  expect(() => timeOf(content)).toThrow(ReplayError);
  expect(() => timeOf(content)).toThrow(`actions.txt${message}`);
});

test('a line end that is cut between two blocks counts once', () => {
  expect(() => timeOf(`${'#'.repeat(2 ** 16 - 1)}\r\np0 nothing`)).toThrow('actions.txt:2: ');
});

test('an actor goes to the host of its name, and the others take hosts in turn', () => {
  const actors = setUp().replay.start(save('p10 sleep 1\nfast sleep 1\np2 sleep 1\np11 sleep 1'));
  const places = actors.map(({ name, host }) => `${name}@${host.name}`);
  expect(places).toEqual(['fast@fast', 'p2@slow', 'p10@fast', 'p11@slow']);
});

test('each actor has its own open files, and the first short read is reported', () => {
  const { engine, replay, log } = setUp();
  const fs = hostFileSystem(engine, engine.host('slow'));
  fs.createFile('/in', '4MB');
  const file = save(
    'a open /in\na read /in 6MB\na close /in\nb open /in\nb read /in 6MB\nb open /out\nb write /out 1MB',
  );
  for (const name of ['a', 'b']) engine.host('slow').spawn(name, () => replay.play(file));
  expect(engine.run().time).toBeCloseTo(8 / 2 + 1);
  expect([fs.fileSize('/out'), fs.openFiles, replay.actionsPlayed]).toEqual([1e6, 0, 7]);
  expect(log().match(/gets 4000000 of the 6000000/g)).toHaveLength(1);
});

test('your own actions get all the fields, and may replace the usual ones', () => {
  const { engine, replay } = setUp();
  const seen = [];
  replay.register('note', (self, { fields, line }) => void seen.push([engine.now, line, ...fields]));
  replay.register('compute', function* (self, action) {
    yield* self.sleep(action.number(0));
  });
  replay.start(save('p0 compute 3\np0 note a #b'));
  engine.run();
  expect(seen).toEqual([[3, 2, 'p0', 'note', 'a', '#b']]);
  expect(() => replay.register('later', async () => {})).toThrow('not async');
});

test('a deployment gives an actor its own file, whose other lines are skipped with a warning', () => {
  const { engine, replay, log } = setUp();
  save('p1 recv p0\np0 sleep 100\np1 compute 2e9', 'own.txt');
  const actors =
    '<actor host="slow" function="p0"/><actor host="fast" function="p1"><argument value="own.txt"/></actor>';
  replay.deploy(deployment(actors), save('p0 send p1 2e7'));
  expect(engine.run().time).toBeCloseTo(3);
  expect(log()).toContain('own.txt:2: Skipping 1 line of "p0"');
  expect(() => replay.deploy(deployment(actors))).toThrow('actors.xml:2: "p0" has no file to play');
});

test('a deadlock tells the line of each actor', () => {
  const { engine, replay, log } = setUp();
  replay.start(save('p0 sleep 1\np0 recv p1\np1 recv p0'));
  expect(engine.run().deadlock).toBeDefined();
  expect(log()).toContain('actions.txt:2: Blocked for ever in: p0 recv p1');
});

test('a failure keeps its class, and gains its line', () => {
  const { engine, replay } = setUp();
  const file = save(EXCHANGE);
  const errors = [];
  function* player() {
    try {
      yield* replay.play(file);
    } catch (error) {
      if (error instanceof NetworkFailureError) errors.push(/actions.txt:(\d+): /.exec(error.message)[1]);
    }
  }
  engine.host('slow').spawn('p0', player);
  engine.host('fast').spawn('p1', player);
  engine.at(2, () => engine.link('wire').turnOff());
  engine.run();
  expect(errors.sort()).toEqual(['4', '5']);
});

test('a file that outgrows the memory of the spool plays whole and in order', () => {
  const { engine, replay } = setUp();
  const count = 3000;
  const lines = (actor) => Array.from({ length: count }, (_, i) => `${actor} step ${i} ${'é'.repeat(1000)}\n`).join('');
  const seen = { p0: [], p1: [] };
  replay.register('step', (self, action) => {
    seen[self.name].push(action.text(1).length === 1000 && action.number(0));
    return self.sleep(1);
  });
  replay.start(save(lines('p1') + lines('p0')));
  expect(engine.run().time).toBe(count);
  const expected = Array.from({ length: count }, (_, i) => i);
  expect(seen).toEqual({ p0: expected, p1: expected });
});
