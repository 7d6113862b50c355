import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { folderWith, ROOT, sim } from '../../testing/sim.js';

const CLUSTER = join(ROOT, 'platforms/cluster.xml');
const actor = (body: string) =>
  `export default (engine) => void engine.host('node-0').spawn('solo', function* (self) {\n${body}\n});`;

function run(files: string | Record<string, string | Uint8Array>, ...options: string[]) {
  const folder = folderWith(typeof files === 'string' ? { 'app.ts': files } : files);
  return { ...sim(['run', 'app.ts', '--platform', CLUSTER, ...options], folder), folder };
}

test("a loose application shares the engine's classes, imports its neighbours and knows where they are", () => {
  const app = `
    import { TimeoutError, type Engine } from '@sim/s4u';
    import * as z from 'zod';
    import { url } from './lib/helper.js';
    import data from './data.json';
    export default (engine: Engine) => {
      let caught = false;
      console.log('chatter');
      engine.host('node-0').spawn('solo', function* () {
        try { yield* engine.mailbox('m').get({ timeout: z.number().parse(data.timeout) }); }
        catch (error) { caught = error instanceof TimeoutError; }
      });
      return () => ({ caught, url, seed: engine.seed, model: engine.settings['network/model'] });
    };`;
  const helper = Buffer.from('\ufeffexport const url: string = import.meta.url;\r\n', 'utf16le');
  const files = { 'app.ts': app, 'lib/helper.ts': helper, 'data.json': '{"timeout": 7}' };
  const { stdout, stderr, status, folder } = run(files, '--json', '--seed=3', '--cfg=network/model:CM02');
  const url = pathToFileURL(join(folder, 'lib/helper.ts')).href;
  expect(JSON.parse(stdout)).toMatchObject({ time: 7, metrics: { caught: true, url, seed: 3, model: 'CM02' } });
  expect([status, stderr]).toEqual([0, 'chatter\n']);
});

test('a hashbang, top-level await, re-exports and text that looks like a module all survive loading', () => {
  const app = `#!/usr/bin/env node
export * from '@sim/platform';
export { waitAll as all } from '@sim/s4u';
const { sep } = await import('node:path');
const text = \`é
import x from "y";
export {\`;
export default () => () => ({ sep, text });`;
  expect(JSON.parse(run(app, '--json').stdout).metrics).toEqual({ sep, text: 'é\nimport x from "y";\nexport {' });
});

test('an application may be CommonJS', () => {
  const { stdout } = run("module.exports = () => () => ({ sep: require('node:path').sep });", '--json');
  expect(JSON.parse(stdout).metrics).toEqual({ sep });
});

test('parameters become values where they are JSON, and stay text otherwise', () => {
  const given = ['a=1e3', 'b=true', 'c=[1,"x"]', 'd=x=y', 'e=007', 'f=', 'g=-.5', 'h=12345678901234567890', 'i="4"'];
  const { stdout } = run('export default (_, params) => () => params;', '--json', ...given.map((p) => `--param=${p}`));
  expect(JSON.parse(stdout).metrics).toEqual(
    { a: 1000, b: true, c: [1, 'x'], d: 'x=y', e: '007', f: '', g: -0.5, h: '12345678901234567890', i: '4' }, //
  );
});

test('several deployment files start the named exports', () => {
  const deployment = (host: string, flops: string) =>
    `<platform version="4.1"><actor host="${host}" function="work"><argument value="${flops}"/></actor></platform>`;
  const files = {
    'app.ts': 'export function* work(self, args) { yield* self.execute(+args[1]); }',
    'a.xml': deployment('node-0', '1e9'),
    'b.xml': deployment('node-0', '2e9'),
  };
  expect(JSON.parse(run(files, '-d', 'a.xml', '-d', 'b.xml', '--json').stdout)).toMatchObject({ time: 3, actors: 2 });
});

test('--until stops an endless run', () => {
  const { stdout, status } = run(actor('for (;;) yield* self.sleep(1);'), '--until', '2500ms');
  expect([status, stdout.split('\n')[0]]).toEqual([0, 'Simulated time  2.5 s (stopped before the end)']);
});

test('each path setting is searched for profiles', () => {
  const folder = folderWith({
    'app.ts': actor('yield* self.execute(1e9);'),
    'p.xml': `<platform version="4.1"><zone id="z" routing="Full">
      <host id="node-0" speed="1Gf" speed_file="half.txt"/></zone></platform>`,
    'first/half.txt': '0 0.5\n',
  });
  const { stdout } = sim(['run', 'app.ts', '-p', 'p.xml', '--cfg=path:first', '--cfg=path:second', '--json'], folder);
  expect(JSON.parse(stdout).time).toBe(2);
});

test("a failure exits with 1 and shows only the user's lines", () => {
  const { status, stderr, folder } = run(
    `interface Gone {}\n\n${actor('yield* self.sleep(2);\nthrow new Error("boom");')}`,
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/"solo".*node-0.* 2 s.*boom/);
  expect(stderr.match(/^ +at .*/gm)).toEqual([expect.stringContaining(`${join(folder, 'app.ts')}:5:7`)]);
});

test("a log layout can show the user's line", () => {
  expect(run(actor("self.log.info('here');"), '--log=app.fmt:%l%e%m%n').stderr).toMatch(/^app.ts:2 here\n/);
});

test('a deadlock exits with 2 and says who waits', () => {
  const { status, stdout, stderr } = run(actor("yield* engine.mailbox('silent').get();"), '--json');
  expect(status).toBe(2);
  expect(stderr).toMatch(/"solo".*"silent"/);
  expect(JSON.parse(stdout).deadlock.actors).toHaveLength(1);
});

test('a metric may hold hosts, typed arrays, or itself', () => {
  const app = `export default (engine) => () => {
    const [host, ring] = [engine.host('node-3'), { size: 1 }];
    ring.next = ring;
    return { host, loads: new Map([[host, Float64Array.of(1, 2)]]), ring, day: new Date(0) };
  };`;
  expect(JSON.parse(run(app, '--json').stdout).metrics).toEqual({
    host: 'node-3',
    loads: { 'node-3': [1, 2] },
    ring: expect.stringMatching(/size: 1.*Circular/),
    day: '1970-01-01T00:00:00.000Z',
  });
});

test('names and metrics cannot command the terminal', () => {
  const { stdout } = run("export default () => () => ({ 'a\\x1b[2J': 'b\\x9b\\nc' });");
  expect(stdout).toMatch(/^a\\u001b\[2J +b\\u009b\\u000ac$/m);
});

test.each([
  ['const x = ;', [], /app.ts:1:11: Unexpected/],
  ["import 'left-out';", [], /app.ts:1:8: Cannot find the package "left-out"/],
  ["import { Nope } from '@sim/s4u'; export default Nope;", [], /"Nope" from @sim\/s4u/],
  ['export function* worker() {}', [], /no default export.*--deployment that starts worker/],
  ['export {};', [], /no default export/],
  ['export default async () => {};', [], /async default export/],
  ["\nexport default (engine) => engine.host('nod-1');", [], /app.ts:2: .*Did you mean "node-1"/],
  [
    "import * as z from 'zod'; export default (_, p) => void z.object({ n: z.int() }).parse(p);",
    ['--param=n=x'],
    /parameter n is "x"/,
  ],
  ['', ['--cfg=network/modle:CM02'], /Did you mean "network\/model"/],
  ['', ['--until=soon'], /--until is "soon"/],
  ['', ['--param=n'], /key=value/],
  ['', ['--platform=missing.xml'], /missing.xml: there is no such file/],
])('bad input exits with 64 and no stack: %s %s', (app, options, message) => {
  const { status, stdout, stderr } = run(app, ...options);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^ +at /m);
  expect([status, stdout]).toEqual([64, '']);
});

test('--help-models needs no application', () => {
  const { status, stdout } = sim(['run', '--help-models']);
  expect(stdout).toMatch(/LV08[^]*ptask_L07/);
  expect(status).toBe(0);
});
