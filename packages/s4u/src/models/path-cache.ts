/** The cells of an entry of the hash table. */
const enum Entry {
  Source,
  Destination,
  /** One more than the version of the links for which the pair was last seen, or 0 in a free entry. */
  Version,
  /** Where its path is, or 0 if it was seen only once. */
  Path,
  Size,
}

/** The cells before a path, which say whose it is. */
const enum Header {
  /** A negative number, which no other cell holds. It changes when the paths are dropped or go stale. */
  Epoch = -3,
  Source,
  Destination,
}

/** A cache that would pass either limit starts again: 2 MB of entries, or 16 MB of paths. */
const MOST_PAIRS = 2 ** 16;
const MOST_CELLS = 2 ** 21;
/** The first 4 MB of paths are kept at first sight. */
const EAGER_CELLS = 2 ** 19;
/** A cache that fills with hardly a pair coming back only costs time, so it sits out this many requests. */
const PAUSE = 8 * MOST_PAIRS;

/**
 * Runs of numbers by pair of hosts. In a large cache, a path is kept only once its pair has come twice, so that a program which
 * picks its peers at random does not fill the processor's cache with paths that never serve again.
 */
export class PathCache {
  /** The paths, one after the other. Growing replaces it. */
  cells = new Float64Array(0);
  /** Where the next path is to be written. */
  end: number = -Header.Epoch;
  private clearings = 0;
  private entries = new Int32Array(2 * Entry.Size);
  private pairs = 0;
  private hits = 0;
  private pause = 0;
  /** The entry of the last pair that `find` missed, if its path is to be kept, or -1. */
  private wanted = -1;

  /** True if the path of a pair is still at a place where it once was. This spares `find` a cache miss. */
  isAt(path: number, source: number, destination: number, version: number): boolean {
    const { cells } = this;
    return (
      path !== 0 &&
      cells[path + Header.Epoch] === this.epoch(version) &&
      cells[path + Header.Source] === source &&
      cells[path + Header.Destination] === destination
    );
  }

  /** Where the path of a pair is. If this gives 0, write the path at `end` and call `offer`. */
  find(source: number, destination: number, version: number): number {
    if (this.pause > 0) {
      this.pause--;
      return 0;
    }
    const { entries } = this;
    const entry = entryOf(entries, source, destination);
    const stamp = (version % 2 ** 30) + 1;
    if (entries[entry + Entry.Version] === stamp) {
      this.wanted = entry;
      if (this.hits < MOST_PAIRS) this.hits++;
      return entries[entry + Entry.Path];
    }
    this.wanted = this.end < EAGER_CELLS ? entry : -1;
    if (entries[entry + Entry.Version] === 0) this.pairs++;
    entries[entry + Entry.Source] = source;
    entries[entry + Entry.Destination] = destination;
    entries[entry + Entry.Version] = stamp;
    entries[entry + Entry.Path] = 0;
    if (this.pairs >= MOST_PAIRS) this.clear();
    else if (2 * this.pairs * Entry.Size > entries.length) {
      this.growEntries();
      if (this.wanted >= 0) this.wanted = entryOf(this.entries, source, destination);
    }
    return 0;
  }

  /** Makes sure that `cells` reaches `length`. */
  reserve(length: number): Float64Array {
    if (length <= this.cells.length) return this.cells;
    const larger = new Float64Array(2 * length);
    larger.set(this.cells);
    return (this.cells = larger);
  }

  /** Keeps the path from `end` to `newEnd` if it is worth it. Either way, the path stays there until the next is written. */
  offer(newEnd: number, version: number): void {
    const { cells, entries, wanted, end: path } = this;
    cells[path + Header.Epoch] = 0;
    if (wanted < 0) return;
    if (newEnd - Header.Epoch > MOST_CELLS) return this.clear();
    cells[path + Header.Epoch] = this.epoch(version);
    cells[path + Header.Source] = entries[wanted + Entry.Source];
    cells[path + Header.Destination] = entries[wanted + Entry.Destination];
    entries[wanted + Entry.Path] = path;
    this.end = newEnd - Header.Epoch;
  }

  /** Both terms only grow, so their sum never comes back. */
  private epoch(version: number): number {
    return -1 - version - this.clearings;
  }

  private clear(): void {
    if (4 * this.hits < this.pairs) this.pause = PAUSE;
    this.entries.fill(0);
    this.pairs = this.hits = 0;
    this.wanted = -1;
    this.end = -Header.Epoch;
    this.clearings++;
  }

  private growEntries(): void {
    const old = this.entries;
    const entries = (this.entries = new Int32Array(2 * old.length));
    for (let from = 0; from < old.length; from += Entry.Size) {
      if (old[from + Entry.Version] === 0) continue;
      const to = entryOf(entries, old[from + Entry.Source], old[from + Entry.Destination]);
      for (let cell = 0; cell < Entry.Size; cell++) entries[to + cell] = old[from + cell];
    }
  }
}

/** The entry of a pair, or the free one where it belongs: multiplicative hashing, with linear probing. */
function entryOf(entries: Int32Array, source: number, destination: number): number {
  const mask = entries.length - Entry.Size;
  const hash = Math.imul(Math.imul(source, 0x85ebca6b) + destination, 0x9e3779b1) >>> Math.clz32(mask);
  let entry = hash & mask;
  while (
    entries[entry + Entry.Version] !== 0 &&
    (entries[entry + Entry.Source] !== source || entries[entry + Entry.Destination] !== destination)
  ) {
    entry = (entry + Entry.Size) & mask;
  }
  return entry;
}
