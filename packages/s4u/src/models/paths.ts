import { NoRouteError, RouteBuffer } from '@sim/platform';
import type { Runtime } from '../run/runtime.js';
import type { Host } from '../machines/host.js';
import { entryOfLink, LinkCell, LinkEntry, LinkFlag } from '../machines/link-table.js';
import type { NetworkFigures } from './network-figures.js';
import { traceOrThrow } from './network.js';
import { PathCache } from './path-cache.js';
import { airTime } from './wifi.js';

/** What a flow takes on each link of the way back, for its acknowledgements. */
const CROSS_TRAFFIC = 0.05;

/** The cells of a path: what any flow from one host to another meets, whatever its size. */
export const enum PathCell {
  Latency,
  Penalty,
  /** The smallest bandwidth of the route, or `NaN` if the route has no link. */
  Narrowest,
  /** The rate that the TCP window allows. */
  WindowBound,
  /** The id of a link that is off, or `NaN` if it uses none. */
  DeadLink,
  /** The index just after the path. */
  End,
  /** From here to the end: each kernel resource that it uses, both ways, followed by its weight there. */
  Uses,
}

/** Works paths out, and remembers those that serve again. */
export class Paths {
  private readonly cache = new PathCache();
  private readonly route = new RouteBuffer();

  constructor(
    private readonly runtime: Runtime,
    private readonly figures: NetworkFigures,
  ) {}

  /** Holds the paths. Read it after `between`, which may replace it. */
  get cells(): Float64Array {
    return this.cache.cells;
  }

  /** The index of a path in `cells`. The next call may write over it. `guess` is what an earlier call gave, if any. */
  between(source: Host, destination: Host, guess = 0): number {
    const { version } = this.runtime.machines.linkTable;
    return this.cache.isAt(guess, source.id, destination.id, version) ? guess : this.find(source, destination, version);
  }

  /** @noinline */
  private find(source: Host, destination: Host, version: number): number {
    const { cache } = this;
    const known = cache.find(source.id, destination.id, version);
    if (known !== 0) return known;
    const path = cache.end;
    let end = this.measure(path, source, destination);
    if (this.figures.crossTraffic) end = this.addWayBack(path, end, source, destination);
    cache.cells[path + PathCell.End] = end;
    cache.offer(end, version);
    return path;
  }

  /** Writes the way out, and returns the index after it. */
  private measure(path: number, source: Host, destination: Host): number {
    const { machines, platform } = this.runtime;
    const { route } = this;
    const { linkTable } = machines;
    const { weightS, gamma, crossTraffic } = this.figures;
    traceOrThrow(platform, source, destination, route);
    const { length } = route;
    let latency = route.distance;
    let sizeTerm = 0;
    let narrowest = Infinity;
    let end = path + PathCell.Uses;
    const cells = this.cache.reserve(end + 2 * length);
    cells[path + PathCell.DeadLink] = NaN;
    for (let i = 0; i < length; i++) {
      const id = route.links[i];
      const page = linkTable.pageOf(id);
      const entry = entryOfLink(id);
      const row = page[entry + LinkEntry.Row];
      const { figures } = linkTable;
      const bandwidth = figures[row + LinkCell.Bandwidth];
      const flags = figures[row + LinkCell.Flags];
      let weight = 1;
      latency += figures[row + LinkCell.Latency];
      if (flags & LinkFlag.Off) noteDeadLink(cells, path, id);
      if (flags & LinkFlag.Wifi) {
        sizeTerm += weightS;
        weight = (crossTraffic ? 1 + CROSS_TRAFFIC : 1) * airTime(machines.link(id), i, length, source, destination);
      } else if (bandwidth > 0) {
        // A link of no bandwidth stops the flow by its capacity. It must not also stop it for ever by its bound.
        sizeTerm += weightS / bandwidth;
        if (bandwidth < narrowest) narrowest = bandwidth;
      }
      cells[end++] = page[entry + LinkEntry.Resource];
      cells[end++] = weight;
    }
    if (length === 0 && latency === 0) {
      throw new NoRouteError(`${source} and ${destination} are not connected: their route has no link and no latency.`);
    }
    cells[path + PathCell.Latency] = latency;
    cells[path + PathCell.Penalty] = latency === 0 ? 1 : latency + sizeTerm;
    cells[path + PathCell.Narrowest] = length > 0 ? narrowest : NaN;
    cells[path + PathCell.WindowBound] = gamma > 0 && latency > 0 && length > 0 ? gamma / (2 * latency) : Infinity;
    return end;
  }

  private addWayBack(path: number, end: number, source: Host, destination: Host): number {
    const { route } = this;
    const { linkTable } = this.runtime.machines;
    if (!this.runtime.platform.traceRoute(destination.id, source.id, route)) return end;
    const cells = this.cache.reserve(end + 2 * route.length);
    for (let i = 0; i < route.length; i++) {
      const id = route.links[i];
      const page = linkTable.pageOf(id);
      const entry = entryOfLink(id);
      const flags = linkTable.figures[page[entry + LinkEntry.Row] + LinkCell.Flags];
      if (flags & LinkFlag.Wifi) continue;
      if (flags & LinkFlag.Off) noteDeadLink(cells, path, id);
      cells[end++] = page[entry + LinkEntry.Resource];
      cells[end++] = CROSS_TRAFFIC;
    }
    return end;
  }
}

function noteDeadLink(cells: Float64Array, path: number, id: number): void {
  if (Number.isNaN(cells[path + PathCell.DeadLink])) cells[path + PathCell.DeadLink] = id;
}
