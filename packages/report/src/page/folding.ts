import type { Place } from './resources.js';

export const isZone = ({ node }: Place): boolean => node.kind === 'zone';

/** The zones to fold so that at most `room` things show, opening the upper ones first. */
export function foldToFit(root: Place, room: number, sizeOf: (zone: Place) => number): Set<Place> {
  const folded = new Set<Place>();
  const queue = root.children.filter(isZone);
  for (const zone of queue) {
    if (sizeOf(zone) > room) folded.add(zone);
    else room -= sizeOf(zone);
    for (const child of zone.children) if (isZone(child)) queue.push(child);
  }
  return folded;
}
