import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { folderWith, SIM, sim } from '../../testing/sim.js';

const APP = `
import { NetworkFailureError, Protocol, z } from '@sim/gras';
const protocol = new Protocol();
const Ask = protocol.rpc('ask', { answer: z.string() });

export const server = protocol.process(function* (self, [, mode]) {
  yield* self.listen(4000);
  const request = yield* self.wait(Ask);
  if (mode === 'hang') {
    console.log('serving', self.pid);
    for (;;);
  }
  yield* request.answer(self.hostName + ' ' + self.properties.role);
});
export const client = protocol.process(function* (self) {
  console.log('client', self.pid, self.now);
  const socket = yield* self.connect('bob', 4000, { timeout: 100 });
  try {
    console.log('answer', yield* socket.call(Ask));
  } catch (error) {
    console.log('typed', error instanceof NetworkFailureError);
  }
});
export const idle = protocol.process(function* (self) {
  console.log('idle', self.pid);
  yield* self.handle();
});
export const faulty = protocol.process(function* () {
  throw new Error('oops');
});
export function* plain() {}
`;
const CLIENT = '<actor host="alice" function="client"/>';
const server = (mode) =>
  `<actor host="bob" function="server"><argument value="${mode}"/><prop id="role" value="oracle"/></actor>`;
const folder = (actors, files = {}) =>
  folderWith({ 'app.ts': APP, 'd.xml': `<platform version="4.1">${actors}</platform>`, ...files });
const LAUNCH = ['launch', 'app.ts', '-d', 'd.xml'];

const launchers = [];
afterAll(() => launchers.forEach((child) => child.kill()));

function start(cwd, ...args) {
  const child = spawn(process.execPath, [SIM, ...LAUNCH, ...args], { cwd });
  launchers.push(child);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  // The pipes close only when every process that shares them has gone.
  const ended = once(child, 'close').then(([status]) => ({ status, output }));
  async function pidOf(word) {
    const pattern = new RegExp(`${word} (\\d+)`);
    while (!pattern.test(output)) {
      if (child.exitCode !== null) throw new Error(output);
      await sleep(10);
    }
    return Number(pattern.exec(output)[1]);
  }
  return { child, ended, pidOf };
}

test('when the server is killed during a call, the client gets a typed error', async () => {
  const { ended, pidOf } = start(folder(server('hang') + CLIENT));
  process.kill(await pidOf('serving'), 'SIGKILL');
  const { status, output } = await ended;
  expect(output).toMatch('typed true');
  expect(output).toMatch('"server" on bob was killed by SIGKILL.');
  expect(status).toBe(1);
});

test('Ctrl-C leaves no process behind, not even a busy one', async () => {
  const { child, ended, pidOf } = start(folder(server('hang') + CLIENT));
  const pids = [await pidOf('serving'), await pidOf('client')];
  child.kill('SIGINT');
  expect((await ended).status).toBe(130);
  for (const pid of pids) expect(() => process.kill(pid, 0)).toThrow('ESRCH');
});

test('a process ends by itself when its launcher is killed', async () => {
  const { child, ended, pidOf } = start(folder('<actor host="alice" function="idle"/>'));
  await pidOf('idle');
  child.kill('SIGKILL');
  expect((await ended).output).toMatch(/^idle \d+\n$/);
});

test('two launches with --only find each other through the file of hosts', async () => {
  const cwd = folder(server('answer') + CLIENT);
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const hosts = { alice: '127.0.0.1', bob: { address: '127.0.0.1', portOffset: probe.address().port - 4000 } };
  writeFileSync(join(cwd, 'hosts.json'), JSON.stringify(hosts));
  await once(probe.close(), 'close');
  const [alice, bob] = await Promise.all(
    ['alice', 'bob'].map((host) => start(cwd, '--hosts', 'hosts.json', '--only', host).ended),
  );
  expect(alice).toEqual({ status: 0, output: expect.stringMatching(/answer bob oracle\n$/) });
  expect(bob).toEqual({ status: 0, output: '' });
});

test('start times and kill times are kept', () => {
  const actors = `${server('answer')}<actor host="alice" function="client" start_time="0.2"/><actor host="bob" function="idle" kill_time="0.1"/>`;
  const { status, stdout } = sim(LAUNCH, folder(actors));
  expect(status).toBe(0);
  expect(Number(/client \d+ (\S+)/.exec(stdout)[1])).toBeGreaterThan(0.199);
});

test('an uncaught error is shown with its line, and stops the others', () => {
  const { status, stderr } = sim(
    LAUNCH,
    folder('<actor host="a" function="idle"/><actor host="b" function="faulty"/>'),
  );
  expect(stderr).toMatch(/"faulty".* on b failed at .* Error: oops\n.*app\.ts:29/);
  expect(status).toBe(1);
});

test.each([
  [
    '<actor host="a" function="clent"/>\n<actor host="a" function="plain"/>',
    [],
    /d.xml:1: .*"client".*\nd.xml:2: "plain" can only be simulated/,
  ],
  [server('') + CLIENT, ['--only', 'bob'], /None is given for: bob, alice/],
  [CLIENT, ['--log=root.appender:file:run.log'], /overwrite one another's lines/],
  [CLIENT, ['--hosts', 'hosts.json'], /hosts.json: alice: address: .*with no port/],
])('bad input starts nothing: %s %j', (actors, args, words) => {
  const { status, stdout, stderr } = sim(
    [...LAUNCH, ...args],
    folder(actors, { 'hosts.json': '{"alice": "127.0.0.1:80"}' }),
  );
  expect({ status, stdout, stderr }).toEqual({ status: 64, stdout: '', stderr: expect.stringMatching(words) });
});
