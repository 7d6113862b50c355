import type { Storage } from './storages/storage.js';
import type { EvictionPolicy, Volume } from './volume.js';

/** Space for files on a storage, under a mount point. `FileSystem.mount` makes one. */
export class Partition {
  /** @internal */
  constructor(
    readonly mountPoint: string,
    readonly storage: Storage,
    /** @internal */
    readonly volume: Volume,
  ) {}

  /** In bytes. */
  get size(): number {
    return this.volume.size;
  }

  /** Its size, less its files and what the writes in flight will add to them. */
  get freeSpace(): number {
    return this.volume.freeSpace;
  }

  get fileCount(): number {
    return this.volume.fileCount;
  }

  get eviction(): EvictionPolicy {
    return this.volume.eviction;
  }

  toString(): string {
    return `partition "${this.mountPoint}"`;
  }
}
