import fc from 'fast-check';
import { ByteWriter, Phrase } from './byte-writer.js';

function written(write) {
  const chunks = [];
  const out = new ByteWriter((bytes) => chunks.push(Buffer.from(bytes)));
  write(out);
  out.flush();
  return Buffer.concat(chunks).toString();
}

test('numbers are in fixed notation, and right to their last decimal', () => {
  const numbers = fc.tuple(fc.integer(), fc.integer({ min: -12, max: 25 })).map(([n, power]) => n * 10 ** power);
  const property = fc.property(numbers, fc.integer({ min: 0, max: 12 }), (value, decimals) => {
    const text = written((out) => out.fixed(value, decimals));
    expect(text).toMatch(new RegExp(`^-?(0|[1-9]\\d*)${decimals ? `\\.\\d{${decimals}}` : ''}$`));
    expect(Math.abs(Number(text) - value)).toBeLessThanOrEqual(0.5001 * 10 ** -decimals + Math.abs(value) * 3e-16);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('text longer than the buffer, and dates across a flush, come out whole', () => {
  const long = 'é'.repeat(300_000);
  const text = written((out) => {
    out.date(1.5, 2);
    out.phrase(new Phrase(long));
    out.date(1.5, 2);
    out.date(1.5, 2);
  });
  expect(text).toBe(`1.50${long}1.501.50`);
});

test('phrases of any text, kept or not, and repeated values keep every byte', () => {
  const property = fc.property(fc.string({ unit: 'binary', maxLength: 100 }), fc.nat(30), (name, power) => {
    const text = written((out) => {
      const phrase = new Phrase(name);
      out.keptPhrase(out.keep(phrase));
      out.value(2 ** (2 * power), 6);
      out.phrase(phrase);
      out.value(2 ** (2 * power), 6);
    });
    expect(text).toBe(`${name}${4n ** BigInt(power)}.000000`.repeat(2));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
