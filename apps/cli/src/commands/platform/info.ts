import {
  formatBandwidth,
  formatSpeed,
  formatTime,
  summarizeZones,
  type ZoneSpec,
  type ZoneSummary,
} from '@sim/platform';
import { print, printJson } from '../../output/print.js';
import { formatTable, type Cell } from '../../output/table.js';
import { counted } from './counted.js';
import { openPlatform, type PlatformFlags } from './files.js';

export interface InfoFlags extends PlatformFlags {
  readonly json?: boolean;
}

type Figures = Omit<ZoneSummary, 'zone'>;
type Range = Figures['bandwidth'];

const ZONES_SHOWN = 200;
const HEAD = ['Zone', 'Routing', 'Hosts', 'Cores', 'Speed', 'Disks', 'Routers', 'Links', 'Bandwidth', 'Latency'];
const ALIGN = HEAD.map((_, column) => (column >= 2 && column <= 7 ? 'right' : 'left'));

const span = (a: Range, b: Range): Range =>
  a && b ? { min: Math.min(a.min, b.min), max: Math.max(a.max, b.max) } : (a ?? b);

function totalOf(zones: readonly Figures[]): Figures {
  const sum = (key: Exclude<keyof Figures, 'bandwidth' | 'latency'>): number =>
    zones.reduce((total, zone) => total + zone[key], 0);
  return {
    hosts: sum('hosts'),
    cores: sum('cores'),
    speed: sum('speed'),
    disks: sum('disks'),
    routers: sum('routers'),
    links: sum('links'),
    bandwidth: zones.map(({ bandwidth }) => bandwidth).reduce(span, undefined),
    latency: zones.map(({ latency }) => latency).reduce(span, undefined),
  };
}

function formatRange(range: Range, format: (value: number) => string): string {
  return range ? [...new Set([format(range.min), format(range.max)])].join(' to ') : '';
}

function cellsOf({ hosts, cores, speed, disks, routers, links, bandwidth, latency }: Figures): Cell[] {
  const counts = [hosts, cores, hosts && formatSpeed(speed), disks, routers, links].map((cell) => cell || '');
  return [...counts, formatRange(bandwidth, formatBandwidth), formatRange(latency, formatTime)];
}

const indentOf = ({ parent }: ZoneSpec): string => (parent?.parent ? `${indentOf(parent)}  ` : '');

export function info(file: string, flags: InfoFlags): void {
  const platform = openPlatform(file, flags);
  const zones = summarizeZones(platform);
  const total = totalOf(zones);
  const profiled = { hosts: platform.profiledHosts.length, links: platform.profiledLinks.length };
  const config = platform.config.map(({ key, value }) => ({ key, value }));
  if (flags.json) {
    const described = zones.map(({ zone: { name, routing, parent }, ...figures }) => ({
      name,
      routing,
      parent: parent?.parent ? parent.name : null,
      ...figures,
    }));
    return printJson({ ...total, profiled, zones: described, config });
  }
  const rows = zones
    .slice(0, ZONES_SHOWN)
    .map((it) => [indentOf(it.zone) + it.zone.name, it.zone.routing, ...cellsOf(it)]);
  if (zones.length !== 1) rows.push(['Total', '', ...cellsOf(total)]);
  print(formatTable(rows, { head: HEAD, align: ALIGN }));
  if (zones.length > ZONES_SHOWN)
    print(`\nThese are the first ${ZONES_SHOWN} of ${counted(zones.length, 'zone')}: --json lists all.`);
  if (profiled.hosts + profiled.links > 0) {
    print(`\nProfiles change ${counted(profiled.hosts, 'host')} and ${counted(profiled.links, 'link')}.`);
  }
  if (config.length > 0)
    print(
      `\n${formatTable(
        config.map(({ key, value }) => [key, value]),
        { head: ['Setting', 'Value'] },
      )}`,
    );
}
