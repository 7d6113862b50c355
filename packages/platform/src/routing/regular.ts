import type { RouteBuffer } from '../route-buffer.js';
import { NO_LINK } from './cables.js';
import type { LocalRouting } from './local-routing.js';

/** What the torus, the fat tree and the dragonfly share. Their members are ranks, and their routes are computed. */
export abstract class RegularRouting implements LocalRouting {
  /** The id of the loopback of rank 0. */
  loopbacks = NO_LINK;
  protected limiters = NO_LINK;

  append(source: number, destination: number, into: RouteBuffer): boolean {
    if (source === destination && this.loopbacks !== NO_LINK) {
      into.push(this.loopbacks + source);
    } else {
      this.travel(source, destination, into);
      this.limit(destination, into);
    }
    return true;
  }

  /** The pairs of nodes that cables join, once for each cable. Switches are numbered after the ranks. */
  abstract wiring(): Iterable<readonly [number, number]>;

  /** Appends the route, but for the destination's limiter. */
  protected abstract travel(source: number, destination: number, into: RouteBuffer): void;

  /** Appends the limiter, if any, of a rank, or of a switch: those follow the ranks. */
  protected limit(node: number, into: RouteBuffer): void {
    if (this.limiters !== NO_LINK) into.push(this.limiters + node);
  }
}
