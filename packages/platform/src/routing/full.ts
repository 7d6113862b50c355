import { NO_POINT, type Point } from '../model/points.js';
import type { RouteBuffer } from '../route-buffer.js';
import type { LocalRouting } from './local-routing.js';
import { NO_ROUTE, type RouteTable } from './route-table.js';

/** Only the declared routes. A None zone is the same, with none declared. */
export class FullRouting implements LocalRouting {
  constructor(private readonly routes: RouteTable) {}

  append(source: number, destination: number, into: RouteBuffer): boolean {
    const route = this.routes.find(source, destination);
    if (route !== NO_ROUTE) this.routes.append(route, into);
    return route !== NO_ROUTE;
  }

  sourceGateway(source: number, destination: number): Point {
    const route = this.routes.find(source, destination);
    return route === NO_ROUTE ? NO_POINT : this.routes.sourceGateway(route);
  }

  destinationGateway(source: number, destination: number): Point {
    return this.routes.destinationGateway(this.routes.find(source, destination));
  }
}
