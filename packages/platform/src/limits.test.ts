import fc from 'fast-check';
import { cluster, hosts, inZone, links, problemsOf } from './testing/helpers.js';

const nested = (depth: number) =>
  `<platform version="4.1">${Array.from({ length: depth }, (_, i) => `<zone id="z${i}" routing="Full">`).join('')}${'</zone>'.repeat(depth)}</platform>`;
const shaped = (topology: string, parameters: string, radical = '0-999') =>
  inZone(cluster('c', 'n', radical, '', `topology="${topology}" topo_parameters="${parameters}" limiter_link="1GBps"`));

test('a thousand nested zones load', () => expect(problemsOf(nested(1000))).toEqual([]));

test.each([
  ['a radical', inZone(cluster('c', 'n', '0-99999999999'))],
  ['two clusters', inZone(cluster('c', 'n', '0-5999999') + cluster('d', 'm', '0-5999999'))],
  ['a torus', shaped('TORUS', '100000,100000')],
  ['the cables of a fat tree', shaped('FAT_TREE', '2;2,2;99999999,99999999;1,1')],
  ['nested zones', nested(100_000)],
  ['one zone too many', nested(1001)],
  ['nested unknown tags', inZone('<gpu>'.repeat(100_000))],
])('%s past a limit is refused', (_, xml) =>
  expect(problemsOf(xml)).toEqual([expect.stringContaining('the limit of')]),
);

test.each([
  ['deep', 40, 1],
  ['many', 20, 2],
])('includes cannot be too %s', (_, depth, each) => {
  const files = Object.fromEntries(
    Array.from({ length: depth }, (_, i) => [`${i}`, `<include file="${i + 1}"/>`.repeat(each)]),
  );
  expect(problemsOf(inZone('<include file="0"/>'), { files: { ...files, [depth]: '' } })).toEqual([
    expect.stringContaining('the limit of'),
  ]);
});

test('reading stops after twenty mistakes', () => expect(problemsOf(inZone('<oops/>\n'.repeat(500)))).toHaveLength(21));

test.each(['"a"', 'SYSTEM "other.txt"'])('the entity %s of a DTD is not expanded', (definition) => {
  const xml = `<!DOCTYPE platform [<!ENTITY e ${definition}>]>${inZone(hosts('&e;'))}`;
  expect(problemsOf(xml, { files: { 'other.txt': 'a' } })).toEqual([
    expect.stringContaining('2: the entity &e; is not expanded'),
  ]);
});

describe('any input loads, or gives problems with a line', () => {
  const textOf = (...pieces: string[]) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((parts) => parts.join(''));
  const numbers = textOf(...'0 1 2 3 007 99999999999999999999 , , ; ; - − . e x'.split(' '), ' ');
  const check = (texts: fc.Arbitrary<string>, seed: number) =>
    fc.assert(
      fc.property(texts, (xml) => problemsOf(xml).every((problem) => /^[1-9]\d*: \S/.test(problem))),
      { seed, numRuns: 1500 },
    );

  test('radicals', () =>
    check(
      numbers.map((radical) => inZone(cluster('c', 'n', radical))),
      7,
    ));

  test('topology parameters', () => {
    const lists = fc
      .array(fc.array(fc.constantFrom(0, 1, 2, 2, 3, 1e9), { maxLength: 2 }), { maxLength: 4 })
      .map((it) => it.join(';'));
    const kinds = fc.constantFrom('TORUS', 'FAT_TREE', 'DRAGONFLY');
    check(
      fc.tuple(kinds, fc.oneof(numbers, lists)).map(([kind, parameters]) => shaped(kind, parameters)),
      8,
    );
  });

  test('profiles', () => {
    const words = [
      '0 ',
      '1 ',
      '2.5 ',
      '-1 ',
      '1e999 ',
      '\n',
      '\n',
      '\t',
      '#',
      'PERIODICITY ',
      'LOOPAFTER ',
      'STOCHASTIC',
      ' LOOP',
      'DET ',
      'EXP ',
      'NORM ',
    ];
    const traced = (text: string) =>
      inZone(
        `${hosts('a')}<trace id="t" periodicity="1">${text}</trace><trace_connect trace="t" element="a" kind="SPEED"/>`,
      );
    check(textOf(...words).map(traced), 9);
  });

  test('a damaged file', () => {
    const words = inZone(`<prop id="p" value="v"/>${cluster('c', 'n', '0-3')}
      <zone id="s" routing="Cluster"><cabinet id="k" prefix="k" suffix="" radical="1" speed="1f" bw="1Bps" lat="0"/>
        <host id="a" speed="1f"><mount storageId="d" name="/"/><disk read_bw="1" write_bw="1"/></host>${links('u')}
        <host_link id="a" up="u" down="u"/><backbone id="b" bandwidth="1" latency="0"/></zone>
      <zone id="v" routing="Vivaldi"><peer id="e" speed="1" bw_in="1" bw_out="1" coordinates="1 2 3"/></zone>
      <zone id="w" routing="Wifi"><prop id="access_point" value="r"/><router id="r"/>${links('air')}</zone>
      <storage_type id="t" size="1"><model_prop id="Bread" value="1"/><prop id="Bwrite" value="1"/></storage_type><storage id="d" typeId="t"/>
      <zoneRoute src="c" dst="s" gw_src="n0" gw_dst="a"><link_ctn id="u"/></zoneRoute>
      <bypassZoneRoute src="v" dst="w" gw_src="e" gw_dst="r"><link_ctn id="b"/></bypassZoneRoute>`).split(/\b/);
    expect(problemsOf(words.join(''))).toEqual([]);
    const at = fc.noBias(fc.nat(words.length - 1));
    const edits = fc.array(fc.tuple(at, at), { minLength: 1, maxLength: 3 });
    // A word mostly takes the place of a word, so that the XML stays well-formed.
    check(
      edits.map((swaps) => swaps.reduce((all, [i, j]) => all.with(i | 1, words[j | 1] ?? ''), [...words, '']).join('')),
      10,
    );
  });
});
