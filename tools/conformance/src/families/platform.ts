import { loadDeployment, type HostSpec, type LinkSpec, type Properties, type ZoneSpec } from '@sim/platform';
import type { ActorCode, Engine } from '@sim/s4u';
import type { FamilySetUp } from '../family.js';

type Wanted = { hosts?: 'all' | string[]; links?: 'all' | string[]; zones?: boolean; routers?: boolean };
type Keys = { describe: Wanted; routes: [string, string][]; deploy: string[] };

/** An object of the things by name. Cases leave it out if it is empty. */
function byName<T extends { name: string }>(things: readonly T[], describe: (thing: T) => object): object | undefined {
  return things.length > 0 ? Object.fromEntries(things.map((thing) => [thing.name, describe(thing)])) : undefined;
}

const ifAny = (properties: Properties): Properties | undefined =>
  Object.keys(properties).length > 0 ? properties : undefined;

function describeHost(engine: Engine, { name, zone, speeds, pstate, cores, properties }: HostSpec): object {
  const disks = byName(engine.host(name).disks, (disk) => ({
    read: disk.readBandwidth,
    write: disk.writeBandwidth,
    properties: ifAny(disk.properties),
  }));
  return { zone: zone.name, speeds, pstate, cores, properties: ifAny(properties), disks };
}

function describeLink({ bandwidth, latency, policy, properties }: LinkSpec): object {
  return policy === 'WIFI' ? { policy } : { bandwidth, latency, policy, properties: ifAny(properties) };
}

function describeZone({ parent, properties }: ZoneSpec): object {
  return { parent: parent?.parent ? parent.name : null, properties: ifAny(properties) };
}

function describePlatform(engine: Engine, { hosts = [], links = [], ...wanted }: Wanted): object {
  const { platform } = engine;
  const [zones, routers] = [platform.zones(), platform.routers()];
  return {
    counts: { hosts: platform.hostCount, links: platform.linkCount, routers: routers.length, zones: zones.length },
    hosts: byName(hosts === 'all' ? platform.hosts() : hosts.map((name) => platform.host(name)), (host) =>
      describeHost(engine, host),
    ),
    links: byName(links === 'all' ? platform.links() : links.map((name) => platform.link(name)), describeLink),
    zones: wanted.zones && byName(zones, describeZone),
    routers: wanted.routers && routers.map(({ name }) => name),
  };
}

function describeRoute(engine: Engine, [source, destination]: [string, string]): [string, object] {
  const { links, latency } = engine.route(engine.host(source), engine.host(destination));
  return [`${source} > ${destination}`, { links: links.map(({ name }) => name), latency }];
}

/** What a platform holds, its routes, and deployment files. */
export const platform: FamilySetUp = (play) => {
  const { engine } = play;
  const { describe, routes, deploy } = play.keys<Keys>();
  const deployed: Record<string, unknown[][]> = {};
  const sleeper: ActorCode = function* (self, args) {
    const log = (deployed[args[1]] ??= []);
    log.push([engine.now, 'started', { name: self.name, host: self.host.name, args, properties: self.properties }]);
    self.onExit((failed) => log.push([engine.now, failed ? 'killed' : 'returned']));
    yield* self.sleep(Number(args[2]));
  };
  const answers = {
    ...(describe && { describe: describePlatform(engine, describe) }),
    ...(routes && { routes: Object.fromEntries(routes.map((ends) => describeRoute(engine, ends))) }),
    ...(deploy && { deployed }),
  };
  for (const file of deploy ?? []) engine.deploy(loadDeployment(play.path(file)), { sleeper });
  return {
    steps: {
      probeHost({ host }: { host: string }) {
        const { isOn: on, speed, availability } = engine.host(host);
        return { on, speed: speed * availability };
      },
      probeLink({ link }: { link: string }) {
        const { isOn: on, bandwidth, latency } = engine.link(link);
        return { on, bandwidth, latency };
      },
    },
    report: () => answers,
  };
};
