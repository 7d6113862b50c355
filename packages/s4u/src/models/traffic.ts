import { RouteBuffer } from '@sim/platform';
import { UsageError } from '../errors.js';
import type { Host } from '../machines/host.js';
import { entryOfLink, LinkCell, LinkEntry, LinkFlag } from '../machines/link-table.js';
import type { Link } from '../machines/link.js';
import type { Runtime } from '../run/runtime.js';
import { traceOrThrow } from './network.js';

/** What some transfers ask of the network under `ptask_L07`, when they advance in lockstep at a rate of 1. */
export class Traffic {
  /** The longest latency of their routes. */
  latency = 0;
  /** The id of a link that is off, if they use one. */
  deadLink: number | undefined = undefined;
  private inFlight = 0;
  /** The first `count` entries are the kernel resources that they use, each once, and the bytes that cross each. */
  private count = 0;
  private readonly resources: number[] = [];
  private readonly weights: number[] = [];
  private readonly isFatpipe: boolean[] = [];
  /** By the rank of a resource: its entry, if the entry agrees. So nothing needs clearing. */
  private readonly entries: number[] = [];
  private readonly route = new RouteBuffer();

  constructor(
    private readonly runtime: Runtime,
    private readonly gamma: number,
  ) {}

  /** The rate that the TCP window allows. */
  get windowBound(): number {
    return this.gamma > 0 ? this.gamma / (2 * this.inFlight) : Infinity;
  }

  clear(): void {
    this.count = this.latency = this.inFlight = 0;
    this.deadLink = undefined;
  }

  /** Adds a transfer. One of no bytes needs no route. */
  add(source: Host, destination: Host, bytes: number): void {
    if (bytes === 0) return;
    const { route, weights } = this;
    const { platform, machines } = this.runtime;
    const { linkTable } = machines;
    traceOrThrow(platform, source.physical, destination.physical, route);
    let latency = route.distance;
    for (let i = 0; i < route.length; i++) {
      const id = route.links[i];
      const page = linkTable.pageOf(id);
      const row = page[entryOfLink(id) + LinkEntry.Row];
      const { figures } = linkTable;
      const entry = this.entryOf(page[entryOfLink(id) + LinkEntry.Resource], id, figures[row + LinkCell.Flags]);
      weights[entry] = this.isFatpipe[entry] ? Math.max(weights[entry], bytes) : weights[entry] + bytes;
      latency += figures[row + LinkCell.Latency];
    }
    this.latency = Math.max(this.latency, latency);
    this.inFlight = Math.max(this.inFlight, latency * bytes);
  }

  /** Makes the kernel's newest work use the links. */
  giveUsesTo(work: number): void {
    for (let i = 0; i < this.count; i++) this.runtime.kernel.use(work, this.resources[i], this.weights[i]);
  }

  byLink(): Map<Link, number> {
    const links = this.resources
      .slice(0, this.count)
      .map((resource) => this.runtime.machines.ownerOf(resource) as Link);
    return new Map(links.map((link, i) => [link, this.weights[i]]));
  }

  private entryOf(resource: number, id: number, flags: number): number {
    const { entries, resources } = this;
    const { kernel, machines } = this.runtime;
    const rank = kernel.rankOf(resource);
    while (entries.length <= rank) entries.push(0);
    if (entries[rank] < this.count && resources[entries[rank]] === resource) return entries[rank];
    if (flags & LinkFlag.Wifi) {
      throw new UsageError(`host/model:ptask_L07 has no wifi, but ${machines.link(id)} is a wifi link.`);
    }
    if (flags & LinkFlag.Off) this.deadLink ??= id;
    resources[this.count] = resource;
    this.weights[this.count] = 0;
    this.isFatpipe[this.count] = (flags & LinkFlag.Fatpipe) !== 0;
    return (entries[rank] = this.count++);
  }
}
