import { show } from './words.js';

test('a payload with a cycle is shown by its own words, if it has any', () => {
  const cyclic = (fields) => Object.assign(fields, { self: fields });
  const payloads = [cyclic({ toString: () => 'task "t"' }), cyclic({}), cyclic(Object.create(null)), 10n];
  expect(payloads.map(show)).toEqual(['task "t"', 'an object', 'an object', '10']);
});
