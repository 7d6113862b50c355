import type { Point } from '../model/points.js';
import type { RouteBuffer } from '../route-buffer.js';

/** Joins two points of any zones. */
export interface PointJoiner {
  /** Appends the route, which is empty from a point to itself, and says if there is one. */
  join(source: Point, destination: Point, into: RouteBuffer): boolean;
}

/** Gives the route between two members of one zone. Nothing here allocates, once caches are warm. */
export interface LocalRouting {
  /** Appends the local route, and says if there is one. */
  append(source: number, destination: number, into: RouteBuffer, joiner: PointJoiner): boolean;
  /** Where the route leaves the source, or `NO_POINT` if there is none. Without this, each zone has one gateway. */
  sourceGateway?(source: number, destination: number): Point;
  destinationGateway?(source: number, destination: number): Point;
}
