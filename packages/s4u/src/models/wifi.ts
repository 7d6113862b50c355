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
  const station = index === 0 ? source : destination;
  const rate = link.spec.rates?.[link.levels?.get(station) ?? -1];
  if (rate === undefined) {
    throw new UsageError(`${station} has no level on wifi ${link}: call link.setWifiLevel(host, level) first.`);
  }
  return 1 / rate;
}
