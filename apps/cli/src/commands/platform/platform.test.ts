import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, ROOT, sim } from '../../testing/sim.js';

const platform = (args: string, cwd = ROOT) => sim(['platform', ...args.split(' ')], cwd);
const lab = (content: string, before = '') =>
  `<platform version="4.1">${before}<zone id="lab" routing="Full">\n${content}</zone></platform>`;

describe('check', () => {
  const folder = folderWith({
    'bad.xml': lab('<host id="a" speed="1GHz"/>\n<hots/>'),
    'setting.xml': lab('', '<config><prop id="network/modle" value="CM02"/></config>'),
    'apart.xml': lab('<host id="a" speed="1f"/><host id="b" speed="1f"/>'),
    'actors.xml': '<platform version="4.1">\n<actor host="c" function="f"/></platform>',
  });

  test('lists the mistakes of every file, settings included', () => {
    const { status, stdout, stderr } = platform('check bad.xml setting.xml apart.xml', folder);
    expect(status).toBe(64);
    expect(stderr.match(/^\S+:\d+/gm)).toEqual(['bad.xml:2', 'bad.xml:3', 'setting.xml:1']);
    expect(stderr).toContain('2 of the 2 routes tried are missing');
    expect(stdout).toBe('apart.xml is valid: 2 hosts, 0 links, 1 zone.\n');
  });

  test('finds the unknown host of a deployment', () => {
    expect(platform('check apart.xml -d actors.xml', folder)).toMatchObject({
      status: 64,
      stderr: expect.stringContaining('actors.xml:2: '),
    });
  });

  test('a missing route is bad input', () => {
    expect(platform('route apart.xml a b', folder)).toMatchObject({
      status: 64,
      stderr: expect.stringMatching(/^No route from "a" to "b".*"lab".*\n$/),
    });
  });
});

test('info sums up each zone', () => {
  const summary = JSON.parse(platform('info platforms/grid.xml --json').stdout);
  expect(summary).toMatchObject({ hosts: 41, cores: 32 * 8 + 8 * 4 + 1, links: 2 * 40 + 3, disks: 1 });
  expect(summary.zones[2]).toMatchObject({ name: 'west', parent: 'grid', speed: 8 * 4 * 4e9 });
  expect(platform('info platforms/grid.xml').stdout).toMatch(/^ {2}west +Cluster +8 +32 +128 Gf/m);
});

describe('route', () => {
  test('explains cross-traffic on a shared link', () => {
    const { duration, bottleneck } = JSON.parse(
      platform('route platforms/pair.xml alice bob --bytes 100MB --json').stdout,
    );
    expect(bottleneck).toBe('wire');
    expect(duration).toBeCloseTo(13.01 * 50e-6 + 1e8 / ((0.97 * 125e6) / 1.05), 9);
    expect(platform('route platforms/pair.xml alice bob').stdout).toContain('wire: 125 MBps / 1.05 (cross-traffic');
  });

  test('says when the TCP window is the limit', () => {
    const { stdout } = platform('route platforms/vivaldi.xml paris oslo --cfg network/TCP-gamma:32000');
    expect(stdout).toContain('32 kB / (2 x 16 ms)');
    expect(stdout).toContain('1 MBps, set by the TCP window');
  });
});

describe('graph', () => {
  test('folds large clusters', () => {
    const { stdout } = platform('graph platforms/grid.xml');
    expect(stdout).toContain('east\\n32 hosts');
    expect([stdout.includes('east-1'), stdout.includes('west-1')]).toEqual([false, true]);
  });

  test('keeps names as text in SVG', () => {
    const folder = folderWith({ 'odd.xml': lab('<host id="&lt;b>&quot;\\N&amp;lt;" speed="1f"/>') });
    expect(platform('graph odd.xml -o odd.svg', folder).status).toBe(0);
    expect(readFileSync(join(folder, 'odd.svg'), 'utf8')).toContain('>&lt;b&gt;&quot;\\N&amp;lt;</text>');
  });
});

describe('upgrade', () => {
  const old =
    '<platform version="3"><AS id="lab" routing="Full"><host id="a" power="2E9" availability_file="a.txt"/></AS></platform>';
  const folder = folderWith({ 'old.xml': old, 'a.txt': 'PERIODICITY 1\n4 0.5' });

  test("writes today's words, and profiles with today's meaning", () => {
    expect(platform('upgrade old.xml -o out/new.xml', folder).status).toBe(0);
    expect(readFileSync(join(folder, 'out/new.xml'), 'utf8')).toContain(
      '<host id="a" speed="2Gf" speed_file="new.profiles/1-a.speed.txt"/>',
    );
    expect(readFileSync(join(folder, 'out/new.profiles/1-a.speed.txt'), 'utf8')).toBe('4 0.5\nPERIODICITY 5\n');
    expect(platform('check out/new.xml', folder)).toMatchObject({ status: 0, stderr: '' });
  });

  test('never replaces its input', () => {
    expect(platform('upgrade old.xml -o ./old.xml', folder).status).toBe(64);
    expect(readFileSync(join(folder, 'old.xml'), 'utf8')).toBe(old);
  });
});
