import { parsePlatform, PlatformError, type ParseOptions, type Platform } from '../index.js';

/** A platform of one zone, whose content starts on line 2. */
export const inZone = (content: string, routing = 'Full', version = '4.1') =>
  `<platform version="${version}"><zone id="z" routing="${routing}">\n${content}\n</zone></platform>`;

export const hosts = (...names: string[]) => names.map((name) => `<host id="${name}" speed="1Gf"/>`).join('');
export const links = (...names: string[]) => names.map((name) => `<link id="${name}" bandwidth="1GBps"/>`).join('');
export const cluster = (id: string, prefix: string, radical: string, suffix = '', more = '') =>
  `<cluster id="${id}" prefix="${prefix}" suffix="${suffix}" radical="${radical}" speed="1Gf" bw="1GBps" lat="1us" ${more}/>`;

/** The names of a route's links, joined by blanks. */
export const way = (platform: Platform, source: string, destination: string) =>
  platform
    .route(source, destination)
    .links.map(({ name }) => name)
    .join(' ');

/** Each problem of a text, as `LINE: MESSAGE`. */
export function problemsOf(xml: string, options?: ParseOptions): string[] {
  try {
    parsePlatform(xml, options);
    return [];
  } catch (error) {
    if (!(error instanceof PlatformError)) throw error;
    return error.problems.map(({ place, message }) => `${place?.line}: ${message}`);
  }
}

/** All that can be seen of a small platform, but for ids and places. */
export function everything(platform: Platform) {
  const names = platform.hosts().map(({ name }) => name);
  const route = (a: string, b: string) => {
    try {
      return [way(platform, a, b), platform.route(a, b).latency];
    } catch {
      return 'none';
    }
  };
  return {
    zones: platform.zones().map((zone) => [zone.name, zone.routing, zone.parent?.name, zone.properties]),
    hosts: platform.hosts().map((host) => [
      [host.name, host.zone.name, host.speeds, host.cores, host.pstate, host.properties, host.remoteDisks],
      [host.speedProfile, host.stateProfile, host.coordinates, host.disks.map((disk) => ({ ...disk, place: 0 }))],
    ]),
    links: platform.links().map((link) => ({ ...link, id: 0, place: 0, zone: link.zone.name })),
    routers: platform.routers().map(({ name }) => name),
    routes: names.flatMap((a) => names.map((b) => route(a, b))),
  };
}
