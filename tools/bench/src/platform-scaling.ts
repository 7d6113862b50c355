// Prints how the time to load a platform grows with its size, and how soon an input past a limit is refused.
import { parsePlatform, PlatformError } from '@sim/platform';

const repeat = (count: number, line: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');
const inZone = (content: string): string =>
  `<platform version="4.1"><zone id="world" routing="Full">${content}</zone></platform>`;
const machines = (count: number): string =>
  repeat(count, (i) => `<host id="n${i}" speed="1Gf"/><link id="l${i}" bandwidth="125MBps" latency="50us"/>`);
const cluster = (id: number, radical: string): string =>
  `<cluster id="c${id}" prefix="c${id}-" suffix="" radical="${radical}" speed="1Gf" bw="125MBps" lat="50us"/>`;

function routes(count: number): string {
  const route = (i: number): string =>
    `<route src="n${i % 1000}" dst="n${Math.floor(i / 1000)}" symmetrical="NO"><link_ctn id="l${i % 1000}"/></route>`;
  return inZone(machines(1000) + repeat(count, route));
}

/** The least of three times, in milliseconds, to load a text and look up each host, or to refuse it. */
function time(xml: string, isRefused = false): number {
  const once = (): number => {
    const start = performance.now();
    try {
      const platform = parsePlatform(xml);
      for (let id = 0; id < platform.hostCount; id++) platform.host(platform.hostById(id).name);
    } catch (error) {
      if (isRefused && error instanceof PlatformError) return performance.now() - start;
      throw error;
    }
    if (isRefused) throw new Error('This input should have been refused.');
    return performance.now() - start;
  };
  return Math.min(once(), once(), once());
}

const refusals = {
  'radical 0-99999999999': inZone(cluster(0, '0-99999999999')),
  '100,000 nested zones': inZone(
    repeat(100_000, (i) => `<zone id="z${i}" routing="Full">`) + '</zone>'.repeat(100_000),
  ),
};
for (const [name, xml] of Object.entries(refusals)) console.log(`${name}: refused in ${time(xml, true).toFixed(1)} ms`);
console.log(`peak memory so far: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);

const inputs: [string, number, (size: number) => string][] = [
  ['routes', 50_000, routes],
  ['listed hosts and links', 10_000, (size) => inZone(machines(size))],
  ['hosts of one cluster', 200_000, (size) => inZone(cluster(0, `1-${size}`))],
  ['clusters of 10 hosts', 1000, (size) => inZone(repeat(size, (i) => cluster(i, '0-9')))],
];
for (const [name, size, make] of inputs) {
  const [small, large] = [size, 10 * size].map((count) => time(make(count)));
  console.log(
    `${name}: ${size} in ${small.toFixed(0)} ms, ${10 * size} in ${large.toFixed(0)} ms (x${(large / small).toFixed(1)})`,
  );
}
