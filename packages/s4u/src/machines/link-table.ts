import { LOOPBACK_ID } from '@sim/platform';
import type { Runtime } from '../run/runtime.js';

/** The cells of a row of figures. */
export const enum LinkCell {
  Bandwidth,
  Latency,
  Flags,
  Size,
}

export const enum LinkFlag {
  Off = 1,
  Wifi = 2,
  Fatpipe = 4,
  /** The link has changed, so it shares its row with no other. */
  OwnRow = 8,
}

/** The cells of a link's entry in its page. */
export const enum LinkEntry {
  /** Its resource in the kernel, or 0 until the link is first used. */
  Resource,
  /** Where its row of figures is. */
  Row,
  Size,
}

const PAGE_BITS = 12;
const PAGE_LINKS = 1 << PAGE_BITS;
/** A link shares the figures of one of the last few rows, if it can. A cluster has no more kinds of links than this. */
const ROWS_SEARCHED = 4;

/** Where a link's entry starts in its page. */
export function entryOfLink(id: number): number {
  return ((id - LOOPBACK_ID) & (PAGE_LINKS - 1)) * LinkEntry.Size;
}

/** The present figures of the links that have been used. Links that are alike share a row, so the table mostly stays in cache. */
export class LinkTable {
  /** Goes up at each change, so that what was computed from the figures can tell that it is stale. */
  version = 0;
  /** The rows of figures. Read it after `pageOf`, which may replace it. */
  figures = new Float64Array(0);
  private end = 0;
  private readonly pages: (Int32Array | undefined)[];

  constructor(private readonly runtime: Runtime) {
    this.pages = new Array<undefined>(Math.ceil((runtime.platform.linkCount + 1) / PAGE_LINKS)).fill(undefined);
  }

  /** The page that holds the link's entry, which is filled on first use. */
  pageOf(id: number): Int32Array {
    const page = this.pages[(id - LOOPBACK_ID) >> PAGE_BITS];
    return page !== undefined && page[entryOfLink(id) + LinkEntry.Resource] !== 0 ? page : this.fill(id);
  }

  resourceOf(id: number): number {
    return this.pageOf(id)[entryOfLink(id) + LinkEntry.Resource];
  }

  get(id: number, cell: LinkCell): number {
    const row = this.pageOf(id)[entryOfLink(id) + LinkEntry.Row];
    return this.figures[row + cell];
  }

  set(id: number, cell: LinkCell, value: number): void {
    const page = this.pageOf(id);
    const entry = entryOfLink(id) + LinkEntry.Row;
    const flags = this.get(id, LinkCell.Flags);
    if (!(flags & LinkFlag.OwnRow))
      page[entry] = this.addRow(this.get(id, LinkCell.Bandwidth), this.get(id, LinkCell.Latency), flags);
    this.figures[page[entry] + cell] = value;
    this.figures[page[entry] + LinkCell.Flags] |= LinkFlag.OwnRow;
    this.version++;
  }

  /** @noinline */
  private fill(id: number): Int32Array {
    const { platform, machines, models, settings } = this.runtime;
    const declared = platform.linkFigures?.(id) ?? platform.linkById(id);
    const { policy } = declared;
    const bandwidth = id === LOOPBACK_ID ? settings.values['network/loopback-bw'] : declared.bandwidth;
    const latency = id === LOOPBACK_ID ? settings.values['network/loopback-lat'] : declared.latency;
    const kind = policy === 'WIFI' ? LinkFlag.Wifi : policy === 'FATPIPE' ? LinkFlag.Fatpipe : 0;
    const length = LinkEntry.Size * Math.min(PAGE_LINKS, platform.linkCount + 1);
    const page = (this.pages[(id - LOOPBACK_ID) >> PAGE_BITS] ??= new Int32Array(length));
    const entry = entryOfLink(id);
    page[entry + LinkEntry.Row] = this.rowWith(bandwidth, latency, declared.startsOn ? kind : kind | LinkFlag.Off);
    // What the stations of a wifi link share is air time.
    const capacity = policy === 'WIFI' ? 1 : bandwidth;
    const sharing = policy === 'FATPIPE' ? 'fatpipe' : models.network.sharing;
    page[entry + LinkEntry.Resource] = machines.addResource(id, capacity, sharing);
    return page;
  }

  private rowWith(bandwidth: number, latency: number, flags: number): number {
    const { figures, end } = this;
    for (let row = Math.max(0, end - ROWS_SEARCHED * LinkCell.Size); row < end; row += LinkCell.Size) {
      const isAlike = figures[row + LinkCell.Bandwidth] === bandwidth && figures[row + LinkCell.Latency] === latency;
      if (isAlike && figures[row + LinkCell.Flags] === flags) return row;
    }
    return this.addRow(bandwidth, latency, flags);
  }

  private addRow(bandwidth: number, latency: number, flags: number): number {
    const { figures, end: row } = this;
    this.end += LinkCell.Size;
    if (this.end > figures.length) (this.figures = new Float64Array(2 * this.end)).set(figures);
    this.figures[row + LinkCell.Bandwidth] = bandwidth;
    this.figures[row + LinkCell.Latency] = latency;
    this.figures[row + LinkCell.Flags] = flags;
    return row;
  }
}
