import { quote } from '../errors.js';
import type { Model } from '../model/model.js';
import { NO_POINT, type Point } from '../model/points.js';
import type { Zone } from '../model/zone.js';
import { LOOPBACK_ID } from '../platform.js';
import type { RouteBuffer } from '../route-buffer.js';
import type { PointJoiner } from './local-routing.js';
import { NO_ROUTE, type RouteTable } from './route-table.js';
import { VivaldiRouting } from './star.js';

/** The bypass whose zones are nearest to both ends. */
function nearestBypass(bypasses: RouteTable, top: Zone, sourceZone: Zone, destinationZone: Zone): number {
  const levels = sourceZone.depth + destinationZone.depth;
  let best = NO_ROUTE;
  let bestScore = 0;
  for (let from = sourceZone, i = 0; from !== top; from = from.parent as Zone, i++) {
    for (let to = destinationZone, j = 0; to !== top; to = to.parent as Zone, j++) {
      const route = bypasses.find(from.index, to.index);
      const score = Math.max(i, j) * levels + Math.min(i, j);
      if (route !== NO_ROUTE && (best === NO_ROUTE || score < bestScore)) {
        best = route;
        bestScore = score;
      }
    }
  }
  return best;
}

/** Puts together the local routes of the zones that a route crosses. */
export class RouteTracer implements PointJoiner {
  // Where the last search failed.
  private failedZone?: Zone;
  private failedSource = NO_POINT;
  private failedDestination = NO_POINT;

  constructor(private readonly model: Model) {}

  /** Empties `into`, fills it, and says if there is a route. @noinline */
  trace(source: Point, destination: Point, into: RouteBuffer): boolean {
    into.length = 0;
    into.distance = 0;
    this.failedZone = undefined;
    if (source !== destination) return this.search(source, destination, into);
    const member = this.model.memberOf(source);
    this.within(this.model.pointRun(source).zone, member, member, into);
    if (into.length === 0 && into.distance === 0) into.push(LOOPBACK_ID);
    return true;
  }

  /** A part of a longer route. As in SimGrid, it is empty if a Full zone declares nothing for it. */
  join(source: Point, destination: Point, into: RouteBuffer): boolean {
    if (source === destination || this.search(source, destination, into)) return true;
    if (this.failedZone?.routing !== 'Full') return false;
    this.failedZone = undefined;
    return true;
  }

  private search(source: Point, destination: Point, into: RouteBuffer): boolean {
    const from = this.model.pointRun(source);
    const to = this.model.pointRun(destination);
    let a = from.member + source - from.first;
    let b = to.member + destination - to.first;
    if (from.zone === to.zone) return this.within(from.zone, a, b, into) || this.fail(from.zone, source, destination);

    // Climb to the lowest zone that holds both ends, keeping the member that holds each, and its gateway.
    let zone = from.zone;
    let other = to.zone;
    let exit = source;
    let entry = destination;
    while (zone !== other) {
      if (zone.depth >= other.depth) {
        a = zone.member;
        exit = zone.gateway;
        zone = zone.parent as Zone;
      } else {
        b = other.member;
        entry = other.gateway;
        other = other.parent as Zone;
      }
    }

    const { local, zoneBypasses } = zone;
    const bypass = zoneBypasses ? nearestBypass(zoneBypasses, zone, from.zone, to.zone) : NO_ROUTE;
    if (zoneBypasses && bypass !== NO_ROUTE) {
      if (!this.join(source, zoneBypasses.sourceGateway(bypass), into)) return false;
      zoneBypasses.append(bypass, into);
      return this.join(zoneBypasses.destinationGateway(bypass), destination, into);
    }
    if (local.sourceGateway && local.destinationGateway) {
      exit = local.sourceGateway(a, b);
      if (exit !== NO_POINT) entry = local.destinationGateway(a, b);
    }
    const found =
      exit !== NO_POINT &&
      entry !== NO_POINT &&
      this.join(source, exit, into) &&
      local.append(a, b, into, this) &&
      this.join(entry, destination, into);
    return found || this.fail(zone, source, destination);
  }

  private within(zone: Zone, source: number, destination: number, into: RouteBuffer): boolean {
    const { pointBypasses } = zone;
    const bypass = pointBypasses ? pointBypasses.find(source, destination) : NO_ROUTE;
    if (!pointBypasses || bypass === NO_ROUTE) return zone.local.append(source, destination, into, this);
    pointBypasses.append(bypass, into);
    return true;
  }

  /** Keeps the first failure, which is the deepest. */
  private fail(zone: Zone, source: Point, destination: Point): false {
    if (this.failedZone) return false;
    this.failedZone = zone;
    this.failedSource = source;
    this.failedDestination = destination;
    return false;
  }

  /** Why the last search failed, and what would mend it. */
  whyNot(): string {
    const zone = this.failedZone as Zone;
    const ends = [this.failedSource, this.failedDestination];
    const holders = ends.map((end) => zone.children.find((child) => child.contains(this.model.pointRun(end).zone)));
    const [from, to] = ends.map((end, i) => quote(holders[i]?.name ?? this.model.pointName(end)));
    const tag = holders.some(Boolean) ? '<zoneRoute>' : '<route>';
    const fact = `the ${zone.routing} zone ${quote(zone.name)} has none from ${from} to ${to}.`;
    if (!zone.parent) return `${fact} Put the top zones in one zone, and join them with a ${tag}.`;
    if (zone.routing === 'Full') return `${fact} Declare that ${tag}, or use Floyd routing, which chains routes.`;
    if (zone.routing === 'None') return `${fact} Give it another routing, and routes.`;
    if (zone.local instanceof VivaldiRouting) {
      const { coordinates } = zone.local;
      const lacking = coordinates[holders[0]?.member ?? this.model.memberOf(ends[0])] ? 1 : 0;
      const holder = holders[lacking];
      if (holder)
        return `${fact} The zone ${quote(holder.name)} needs a router ${quote(`router_${holder.name}`)} with coordinates.`;
      return `${fact} Give ${[from, to][lacking]} its coordinates="X Y Z".`;
    }
    if (zone.local.sourceGateway) return `${fact} Declare a ${tag} that joins them.`;
    return `${fact} A child zone needs a gateway there.`;
  }
}
