import type { Model } from '../model/model.js';
import type { Zone } from '../model/zone.js';
import type { DeclaredRoute } from '../routing/route-table.js';
import type { XmlText } from './xml-text.js';

/** What writing a zone's routes needs from the rest of the writer. */
export interface RouteContext {
  readonly model: Model;
  readonly xml: XmlText;
  /** Every zone, by its `index`. */
  readonly zones: readonly Zone[];
  /** The ids of the halves of the split-duplex links that have a tag of their own. */
  readonly halves: ReadonlySet<number>;
  /** The name of a link, which must be written already. */
  linkName(id: number): string;
}

function writeRoute(context: RouteContext, tag: string, route: DeclaredRoute, ends: (Zone | undefined)[]): void {
  const { model, xml } = context;
  const { links, linksBack } = route;
  const [exit, entry] = [route.sourceGateway, route.destinationGateway].map((point) => model.pointName(point));
  const attributes = {
    src: ends[0]?.name ?? exit,
    dst: ends[1]?.name ?? entry,
    ...(ends.some(Boolean) && { gw_src: exit, gw_dst: entry }),
    symmetrical: linksBack || tag.startsWith('bypass') ? undefined : 'NO',
  };
  xml.tag(tag, attributes, () => {
    for (const [i, link] of links.entries()) {
      const name = context.linkName(link);
      // A half that a symmetrical route names directly is not exchanged on the way back.
      const namesPair = linksBack ? linksBack[links.length - 1 - i] !== link : context.halves.has(link);
      const cut = name.lastIndexOf('_');
      xml.tag('link_ctn', namesPair ? { id: name.slice(0, cut), direction: name.slice(cut + 1) } : { id: name });
    }
  });
}

/** SimGrid's bypasses are one-way. */
function oneWay(route: DeclaredRoute): DeclaredRoute[] {
  const { source, destination, sourceGateway, destinationGateway, linksBack } = route;
  if (!linksBack) return [route];
  const ends = { source: destination, destination: source };
  const back = { ...ends, sourceGateway: destinationGateway, destinationGateway: sourceGateway, links: linksBack };
  return [{ ...route, linksBack: undefined }, back];
}

/** Writes the routes and bypasses that a zone declares. */
export function writeRoutes(context: RouteContext, zone: Zone): void {
  const children = new Map(zone.children.map((child) => [child.member, child]));
  for (const route of zone.routes.declared()) {
    const ends = [children.get(route.source), children.get(route.destination)];
    writeRoute(context, ends.some(Boolean) ? 'zoneRoute' : 'route', route, ends);
  }
  for (const route of [...(zone.pointBypasses?.declared() ?? [])].flatMap(oneWay)) {
    writeRoute(context, 'bypassRoute', route, []);
  }
  for (const route of [...(zone.zoneBypasses?.declared() ?? [])].flatMap(oneWay)) {
    writeRoute(context, 'bypassZoneRoute', route, [context.zones[route.source], context.zones[route.destination]]);
  }
}

/** Says if `zone`, or one below it, names a link of `owner`. */
export function usesLinksOf(model: Model, zone: Zone, owner: Zone): boolean {
  if (owner.linkRuns.length === 0) return false;
  const isLent = (link: number): boolean => model.linkRun(link).figures.zone === owner;
  for (const table of [zone.routes, zone.pointBypasses, zone.zoneBypasses]) {
    for (const { links } of table?.declared() ?? []) if (links.some(isLent)) return true;
  }
  const hasLentHostLink = zone.declarations.some((it) => it.kind === 'hostLink' && [it.up, it.down].some(isLent));
  return hasLentHostLink || zone.children.some((child) => usesLinksOf(model, child, owner));
}
