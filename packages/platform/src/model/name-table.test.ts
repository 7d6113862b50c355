import fc from 'fast-check';
import { NameTable } from './name-table.js';
import { Radical } from './radical.js';

const affix = fc.array(fc.constantFrom('n', '1', '0'), { maxLength: 3 }).map((letters) => letters.join(''));
const family = fc.record({ prefix: affix, suffix: affix, from: fc.nat(12), count: fc.integer({ min: 1, max: 110 }) });

test('names are found, and clash, exactly as if they were all listed', () => {
  fc.assert(
    fc.property(
      fc.array(family, { maxLength: 3 }),
      fc.uniqueArray(affix, { maxLength: 2 }),
      affix,
      (families, singles, probe) => {
        const table = new NameTable();
        const listed = [...singles];
        singles.forEach((name, id) => table.add(name, id));
        for (const { prefix, suffix, from, count } of families) {
          table.addFamily(prefix, Radical.parse(`${from}-${from + count - 1}`), suffix, listed.length);
          for (let k = 0; k < count; k++) listed.push(prefix + (from + k) + suffix);
        }
        const clashes = [...table.clashes()];
        expect(clashes.length > 0).toBe(new Set(listed).size < listed.length);
        for (const { name } of clashes) expect(listed.filter((it) => it === name).length).toBeGreaterThan(1);
        if (clashes.length > 0) return;
        expect(listed.every((name, id) => table.find(name) === id)).toBe(true);
        expect(table.find(probe) ?? -1).toBe(listed.indexOf(probe));
      },
    ),
    { seed: 3, numRuns: 3000 },
  );
});

test('a radical keeps its order and drops leading zeros', () => {
  const radical = Radical.parse('9, 007;1-2');
  expect([0, 1, 2, 3].map((rank) => radical.at(rank))).toEqual([9, 7, 1, 2]);
  expect(String(radical.take(3))).toBe('9,7,1');
});
