import TinyQueue from 'tinyqueue';
import { NO_POINT, type Point } from '../model/points.js';
import type { Zone } from '../model/zone.js';
import type { RouteBuffer } from '../route-buffer.js';
import type { LocalRouting, PointJoiner } from './local-routing.js';
import { NO_ROUTE } from './route-table.js';

/** The cached trees of one zone hold at most this many entries: 128 MB. */
const CACHE_ENTRIES = 2 ** 25;

/** Floyd and Dijkstra zones: the cheapest chain of declared routes, searched once for each source that is used. */
export class ShortestPathRouting implements LocalRouting {
  /** For a source, the last route of the path to each member. */
  private readonly trees = new Map<number, Int32Array>();
  private readonly edges: number[][] = [];
  private mentions?: Int32Array;
  /** Scratch space. Joining two gateways only reaches lower zones, so it is never used twice at once. */
  private readonly path: number[] = [];

  constructor(private readonly zone: Zone) {}

  append(source: number, destination: number, into: RouteBuffer, joiner: PointJoiner): boolean {
    const { routes } = this.zone;
    if (source === destination) {
      const route = routes.find(source, source);
      if (route !== NO_ROUTE) routes.append(route, into);
      return route !== NO_ROUTE;
    }
    const hops = this.findPath(source, destination);
    for (let i = hops - 1; i >= 0; i--) {
      const route = this.path[i];
      routes.append(route, into);
      if (i > 0 && !joiner.join(routes.destinationGateway(route), routes.sourceGateway(this.path[i - 1]), into)) {
        return false;
      }
    }
    return hops > 0;
  }

  sourceGateway(source: number, destination: number): Point {
    const hops = this.findPath(source, destination);
    return hops === 0 ? NO_POINT : this.zone.routes.sourceGateway(this.path[hops - 1]);
  }

  destinationGateway(source: number, destination: number): Point {
    return this.zone.routes.destinationGateway(this.treeFrom(source)[destination]);
  }

  /** Puts the routes of the path in `this.path`, last first, and returns their number. */
  private findPath(source: number, destination: number): number {
    const tree = this.treeFrom(source);
    let hops = 0;
    for (let at = destination; tree[at] !== NO_ROUTE; at = this.zone.routes.source(tree[at])) {
      this.path[hops++] = tree[at];
    }
    return hops;
  }

  private treeFrom(source: number): Int32Array {
    let tree = this.trees.get(source);
    if (!tree) {
      if (this.trees.size * this.zone.memberCount > CACHE_ENTRIES) this.trees.clear();
      this.trees.set(source, (tree = this.search(source)));
    }
    return tree;
  }

  private search(source: number): Int32Array {
    const { routes, memberCount, routing } = this.zone;
    const mentions = (this.mentions ??= this.firstMentions());
    const tree = new Int32Array(memberCount).fill(NO_ROUTE);
    const costs = new Float64Array(memberCount).fill(Infinity);
    costs[source] = 0;
    const queue = new TinyQueue(
      [{ member: source, cost: 0 }],
      (a, b) => a.cost - b.cost || mentions[a.member] - mentions[b.member],
    );
    for (let next = queue.pop(); next; next = queue.pop()) {
      if (next.cost > costs[next.member]) continue;
      for (const route of (this.edges[next.member] ??= routes.from(next.member))) {
        const member = routes.destination(route);
        const cost = next.cost + routes.length(route);
        if (cost < costs[member]) {
          costs[member] = cost;
          tree[member] = route;
          queue.push({ member, cost });
        } else if (cost === costs[member] && routing === 'Floyd') {
          if (this.floydPrefers(next.member, routes.source(tree[member]), tree, costs)) tree[member] = route;
        }
      }
    }
    return tree;
  }

  /**
   * Floyd's algorithm tries relays in order and keeps the first cheapest path. So of two equal paths, here through
   * `a` and through `b`, it keeps the one whose highest relay is lower, leaving out the relays that they share.
   */
  private floydPrefers(a: number, b: number, tree: Int32Array, costs: Float64Array): boolean {
    let highestOfA = -1;
    let highestOfB = -1;
    while (a !== b) {
      if (costs[a] >= costs[b]) {
        highestOfA = Math.max(highestOfA, a);
        a = this.zone.routes.source(tree[a]);
      } else {
        highestOfB = Math.max(highestOfB, b);
        b = this.zone.routes.source(tree[b]);
      }
    }
    return highestOfA < highestOfB;
  }

  /** For each member, its rank in the order in which routes first name them. */
  private firstMentions(): Int32Array {
    const mentions = new Int32Array(this.zone.memberCount);
    let rank = 0;
    for (const { source, destination } of this.zone.routes.declared()) {
      mentions[source] ||= ++rank;
      mentions[destination] ||= ++rank;
    }
    return mentions;
  }
}
