import { parsePlatform } from './index.js';

test('a cluster loads from a string', () => {
  const platform = parsePlatform(`<platform version="4.1">
    <cluster id="c" prefix="n" suffix="" radical="0-3" speed="1Gf" bw="1GBps" lat="1us"/></platform>`);
  expect(platform.route('n0', 'n3').links.map(({ name }) => name)).toEqual(['c_link_0_UP', 'c_link_3_DOWN']);
});
