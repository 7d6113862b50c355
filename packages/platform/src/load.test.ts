import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { InputError, loadPlatform, readTextFile } from './index.js';
import { hosts, inZone } from './testing/helpers.js';

const folder = mkdtempSync(join(tmpdir(), 'platform-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name: string, content: string | Uint8Array) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const xml = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>\n${inZone(hosts('é€'))}`;
const windows1252 = (text: string) => Buffer.from(text.replace('€', '\x80'), 'latin1');

test.each([
  ['UTF-8 with a mark', `\ufeff${xml('UTF-8')}`],
  ['UTF-16', Buffer.from(`\ufeff${xml('UTF-16')}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(xml('UTF-16'), 'utf16le').swap16()],
  ['UTF-8 that claims to be UTF-16', xml('UTF-16')],
  ['Windows-1252', windows1252(xml('windows-1252'))],
  ['Latin-1', windows1252(xml('ISO-8859-1'))],
  ['CRLF', xml('UTF-8').replaceAll('\n', '\r\n')],
  ['CR', xml('UTF-8').replaceAll('\n', '\r')],
])('a file in %s has the same names and lines', (_, content) => {
  const platform = loadPlatform(save('saved.xml', content));
  expect([platform.host('é€').place?.line, platform.warnings]).toEqual([3, []]);
});

test('an undeclared encoding is never guessed in silence', () => {
  const path = save('undeclared.xml', windows1252(inZone(hosts('é€'))));
  expect(() => readTextFile(path)).toThrow(`${path}:2: this line is not UTF-8`);
  expect(loadPlatform(path).warnings).toMatchObject([
    { place: { line: 2 }, message: expect.stringContaining('Windows-1252') },
  ]);
});

test('what cannot be read is an input error', () => {
  const huge = save('huge.xml', '');
  truncateSync(huge, 2 ** 28 + 1);
  const binary = save('binary.xml', Buffer.from([0x1f, 0x8b, 8, 0, 0]));
  for (const [path, reason] of [
    [join(folder, 'none.xml'), 'no such file'],
    [folder, 'a folder'],
    [huge, '256 MiB'],
    [binary, 'not text'],
  ]) {
    expect(() => loadPlatform(path)).toThrow(InputError);
    expect(() => loadPlatform(path)).toThrow(reason);
  }
});

test('a profile is looked for beside its file, then on the path', () => {
  const main = save('main/p.xml', inZone('<host id="a" speed="1f" speed_file="near.txt" state_file="far.txt"/>'));
  save('main/near.txt', '1\t0.5');
  save('other/near.txt', '2 0.5');
  save('other/far.txt', '\ufeff3 0\r\n');
  expect(() => loadPlatform(main)).toThrow('state_file "far.txt" is not found');
  const { speedProfile, stateProfile } = loadPlatform(main, { path: join(folder, 'other') }).host('a');
  expect([speedProfile?.events, stateProfile?.events]).toEqual([[{ date: 1, value: 0.5 }], [{ date: 3, value: 0 }]]);
});
