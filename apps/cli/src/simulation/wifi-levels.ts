import type { Engine } from '@sim/s4u';

/** A wifi station has no rate until a program gives it one. Where the user writes no program, each gets its link's first. */
export function useFirstWifiLevels(engine: Engine): void {
  const cells = engine.platform.zones().filter(({ routing }) => routing === 'Wifi');
  for (const cell of cells) {
    for (const link of cell.links().filter(({ policy }) => policy === 'WIFI')) {
      for (const station of cell.hosts()) engine.link(link.name).setWifiLevel(engine.host(station.name), 0);
    }
  }
  if (cells.length > 0) engine.logger('wifi').info('Each wifi station is taken to have the first rate of its link.');
}
