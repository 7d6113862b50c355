import type { HostSpec, LinkSpec, Place, Properties, RouterSpec, Routing, ZoneSpec } from '../platform.js';
import type { LocalRouting } from '../routing/local-routing.js';
import { RouteTable } from '../routing/route-table.js';
import { sortByName } from './by-name.js';
import type { Declaration } from './declaration.js';
import type { LinkRun } from './link-run.js';
import { NO_POINT, type HostRun, type Point, type Router } from './points.js';
import { NO_PROPERTIES } from './properties.js';

/** A zone. Its members, which are points and child zones, are numbered in order of declaration. */
export class Zone implements ZoneSpec {
  readonly children: Zone[] = [];
  properties: Properties = NO_PROPERTIES;
  hostCount = 0;
  memberCount = 0;
  readonly depth: number;
  /** Its number among the members of its parent. */
  readonly member: number;
  /** Its rank among all the zones of the platform. */
  index = 0;
  /** Where routes enter and leave it, unless they name another point. */
  gateway: Point = NO_POINT;
  local!: LocalRouting;
  readonly hostRuns: HostRun[] = [];
  readonly linkRuns: LinkRun[] = [];
  readonly routerList: Router[] = [];
  readonly declarations: Declaration[] = [];
  /** Declared routes, between members. */
  readonly routes = new RouteTable();
  /** Bypasses between members that are points. */
  pointBypasses?: RouteTable;
  /** Bypasses between zones below this one, by their `index`. */
  zoneBypasses?: RouteTable;

  constructor(
    readonly name: string,
    readonly routing: Routing,
    readonly parent?: Zone,
    readonly place?: Place,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.member = parent ? parent.memberCount++ : 0;
    parent?.children.push(this);
  }

  /** Says if `zone` is this one, or below it. */
  contains(zone: Zone): boolean {
    while (zone.depth > this.depth) zone = zone.parent as Zone;
    return zone === this;
  }

  hosts(): HostSpec[] {
    return this.hostRuns.flatMap((run) => run.specs());
  }

  links(): LinkSpec[] {
    return sortByName(this.linkRuns.flatMap((run) => run.specs()));
  }

  routers(): RouterSpec[] {
    return this.routerList.map(({ spec }) => spec);
  }
}
