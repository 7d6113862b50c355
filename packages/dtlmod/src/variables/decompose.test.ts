import fc from 'fast-check';
import { intersect, product, shareOf } from './box.js';
import { decompose } from './decompose.js';

const blocksOf = (shape: number[], ranks: number, split?: number[]) =>
  Array.from({ length: ranks }, (_, rank) => decompose(shape, { rank, ranks, split }));

test('the first blocks take the indices that are left over', () => {
  expect(blocksOf([10], 3)).toEqual([
    { start: [0], count: [4] },
    { start: [4], count: [3] },
    { start: [7], count: [3] },
  ]);
});

test('blocks are as near to cubes as can be', () => {
  expect(decompose([64, 64, 64], { rank: 5, ranks: 8 })).toEqual({ start: [32, 0, 32], count: [32, 32, 32] });
  expect(decompose([100, 400], { rank: 0, ranks: 16 }).count).toEqual([50, 50]);
});

test('only the dimensions in split are cut', () => {
  expect(decompose([8, 8, 8], { rank: 3, ranks: 4, split: [2] })).toEqual({ start: [0, 0, 6], count: [8, 8, 2] });
});

test('blocks cover the shape and do not overlap', () => {
  const dimension = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.nat(20));
  const property = fc.property(fc.array(dimension, { minLength: 1, maxLength: 3 }), (dimensions) => {
    const shape = dimensions.map(([parts, more]) => parts + more);
    const blocks = blocksOf(shape, product(dimensions.map(([parts]) => parts)));
    const whole = { start: shape.map(() => 0), count: shape };
    expect(blocks.reduce((sum, block) => sum + product(intersect(block, whole).count), 0)).toBe(product(shape));
    const overlaps = blocks.flatMap((a) => blocks.filter((b) => a !== b && product(intersect(a, b).count) > 0));
    expect(overlaps).toEqual([]);
  });
  fc.assert(property, { seed: 1 });
});

test('what cannot be cut is refused', () => {
  expect(() => decompose([4, 4], { rank: 0, ranks: 7 })).toThrow('[4, 4] cannot be cut into 7 blocks');
  expect(() => decompose([4], { rank: 2, ranks: 2 })).toThrow('no rank 2 among 2');
  expect(() => decompose([4], { rank: 0, ranks: 2, split: [1] })).toThrow('from 0 to 0');
});

test('a share is exact where the product passes 2^53', () => {
  const whole = 999_999_999_989;
  expect(shareOf(8 * whole, 123_456_789_013, whole)).toBe(8 * 123_456_789_013);
  expect(shareOf(8 * whole + 1, 123_456_789_013, whole)).toBe(8 * 123_456_789_013 + 1);
  expect(shareOf(10, 1, 3)).toBe(4);
});
