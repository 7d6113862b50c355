import { Protocol, z } from './index.js';

test('declaring the same again is harmless, and each version is a type of its own', () => {
  const protocol = new Protocol();
  const declare = (version?) => protocol.message('point', { version, payload: z.object({ x: z.number() }) });
  expect(declare()).toBe(declare(0));
  expect(declare(1)).not.toBe(declare(0));
});

test('declaring it with another kind, payload or answer is an error', () => {
  const protocol = new Protocol();
  protocol.rpc('ask', { payload: z.bigint(), answer: z.string() });
  expect(() => protocol.message('ask', { payload: z.bigint() })).toThrow('another kind');
  expect(() => protocol.rpc('ask', { payload: z.date(), answer: z.string() })).toThrow('another payload');
  expect(() => protocol.rpc('ask', { payload: z.bigint() })).toThrow('another answer');
});

test('slips in a declaration are explained', () => {
  const protocol = new Protocol();
  expect(() => protocol.message('a', z.number())).toThrow('goes in an object');
  expect(() => protocol.message('a', { payload: Number })).toThrow('must be a zod schema');
  expect(() => protocol.message('a', { version: -1 })).toThrow('whole number');
  expect(() => protocol.process(async () => {})).toThrow('generator function');
});
