import fc from 'fast-check';
import { decodePayload, encodePayload, payloadSize } from './payload.js';

const copy = (value) => decodePayload(encodePayload(value));

test.each([
  [undefined, 0],
  [23, 1],
  [1000, 3],
  [0.5, 9],
  ['abc', 4],
  [{ a: [1, 2] }, 6],
  [new Float64Array(100), 805],
])('%p takes %d bytes', (value, bytes) => {
  expect(payloadSize(value)).toBe(bytes);
});

test('any plain data survives the journey', () => {
  const data = fc.anything({ withBigInt: true, withMap: true, withSet: true, withTypedArray: true });
  fc.assert(
    fc.property(data, (value) => void expect(copy(value)).toEqual(value)),
    { seed: 1, numRuns: 200 },
  );
});

test('shared and cyclic references survive in each kind of container, and count once', () => {
  const shared = Array(100).fill(0);
  const root = { shared, map: new Map(), set: new Set(), list: [shared] };
  root.map.set(root, shared);
  root.set.add(root.set);
  root.list.push(root);
  const got = copy(root);
  expect([
    got.map.get(got) === got.shared,
    got.set.has(got.set),
    got.list[0] === got.shared,
    got.list[1] === got,
  ]).toEqual(Array(4).fill(true));
  expect(payloadSize(root)).toBeLessThan(200);
});

test('a key named __proto__ stays a key', () => {
  const value = JSON.parse('{"__proto__": {"polluted": true}}');
  value.self = value;
  const got = copy(value);
  expect([got.polluted, Object.keys(got)]).toEqual([undefined, ['__proto__', 'self']]);
});

test('what cannot travel is refused', () => {
  const nested = (depth) =>
    Array(depth)
      .fill(0)
      .reduce((next) => ({ next }), null);
  expect(() => encodePayload({ f() {} })).toThrow('cannot be sent');
  expect(() => encodePayload(nested(501))).toThrow('nested more than 500 deep');
  expect(copy(nested(500))).toEqual(nested(500));
});

test('bad bytes throw, and a huge announced length takes no memory', () => {
  for (const hex of ['9affffffff', 'd81d05', 'd81cd81d00', '0101'])
    expect(() => decodePayload(Buffer.from(hex, 'hex'))).toThrow();
});
