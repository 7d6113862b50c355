import { UsageError } from '../errors.js';
import type { Host } from '../machines/host.js';
import type { Link } from '../machines/link.js';

/** The seconds of air time that one byte takes on a wifi link, at place `index` of a route of `length` links. */
export function airTime(link: Link, index: number, length: number, source: Host, destination: Host): number {
  if (index !== 0 && index !== length - 1) {
    throw new UsageError(
      `Wifi ${link} is in the middle of the route from ${source} to ${destination}: it may only be at an end.`,
    );
  }
  // From a host that is the access point, its own level counts, but the station must have one too.
  if (length === 1 && source.zone.properties.access_point === source.name) rateOf(link, destination);
  return 1 / rateOf(link, index === 0 ? source : destination);
}

function rateOf(link: Link, station: Host): number {
  const rate = link.spec.rates?.[link.levels?.get(station) ?? -1];
  if (rate === undefined) {
    throw new UsageError(`${station} has no level on wifi ${link}: call link.setWifiLevel(host, level) first.`);
  }
  return rate;
}
