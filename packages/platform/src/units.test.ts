import fc from 'fast-check';
import { formatBandwidth, formatSize, formatSpeed, formatTime } from './index.js';
import { InputError, parseBandwidth, parseSize, parseSpeed, parseTime } from './index.js';

test.each([
  [parseSpeed, '2.5Gf', 2.5e9],
  [parseSpeed, ' 3 kiloflops ', 3000],
  [parseSpeed, '1zetaflops', 1e21],
  [parseBandwidth, '1Gbps', 1.25e8],
  [parseBandwidth, '2KiBps', 2048],
  [parseBandwidth, '1EBps', 1e18],
  [parseBandwidth, '5E-1KBps', 500],
  [parseSize, '.5GiB', 2 ** 29],
  [parseSize, '16b', 2],
  [parseTime, '50us', 5e-5],
  [parseTime, '2m', 120],
  [parseTime, '7', 7],
  [parseTime, 7, 7],
])('%p reads %p', (parse, text, value) => expect(parse(text)).toBe(value));

test.each([
  [parseBandwidth, '125MB/s', 'Did you mean "125MBps"?'],
  [parseBandwidth, '1gbps', '"1GBps" or "1Gbps"'],
  [parseTime, '0,5ms', '"0.5ms"'],
  [parseTime, '3µs', '"3us"'],
  [parseTime, '5MBps', 'a unit of bandwidth'],
  [parseSize, '-1B', 'negative'],
  [parseSpeed, '1e999f', 'finite'],
  [parseSpeed, NaN, 'finite'],
  [parseSpeed, '', 'write a number'],
])('%p refuses %p', (parse, text, advice) => expect(() => parse(text)).toThrow(advice));

test('formats keep four digits', () => {
  expect([formatSize(0), formatSize(999_999), formatSpeed(2.5e9), formatBandwidth(121_250_000)]).toEqual([
    '0 B',
    '1 MB',
    '2.5 Gf',
    '121.3 MBps',
  ]);
  expect([0, 5e-5, 0.99999, 12.5, 86_400.2].map(formatTime)).toEqual(['0 s', '50 us', '1 s', '12.5 s', '86400 s']);
});

test('what is formatted reads back', () => {
  const pairs = [
    [formatSize, parseSize],
    [formatSpeed, parseSpeed],
    [formatBandwidth, parseBandwidth],
    [formatTime, parseTime],
  ] as const;
  fc.assert(
    fc.property(fc.double({ min: 1e-15, max: 1e30, noNaN: true }), (value) =>
      pairs.every(([format, parse]) => Math.abs(parse(format(value)) / value - 1) < 1e-3),
    ),
    { seed: 1 },
  );
});

test('any text gives a finite quantity or an input error', () => {
  const piece = fc.oneof(
    fc.constantFrom(...'0 1 9 . , e E - + k Ki M B b ps f s m e400 constructor'.split(' '), ' '),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 6 }),
      fc.constantFrom(parseSpeed, parseBandwidth, parseSize, parseTime),
      (pieces, parse) => {
        try {
          const value = parse(pieces.join(''));
          return value >= 0 && Number.isFinite(value);
        } catch (error) {
          return error instanceof InputError;
        }
      },
    ),
    { seed: 2, numRuns: 3000 },
  );
});
