/** A write in flight, which will make its file at least `end` bytes long. */
export interface PendingWrite {
  readonly end: number;
}

/** What a volume knows of a file. */
export class StoredFile {
  size = 0;
  /** What its size will be when the writes in flight have ended. */
  reserved = 0;
  accessed: number;
  modified: number;
  handles = 0;
  isEvictable = true;
  writes: Set<PendingWrite> | undefined = undefined;
  /** Where it is. A detached write may outlive its file, which then has no directory. */
  directory: Directory | undefined = undefined;
  name = '';
  /** Its neighbours in the eviction queue. */
  older: StoredFile | undefined = undefined;
  newer: StoredFile | undefined = undefined;

  constructor(now: number) {
    this.accessed = this.modified = now;
  }
}

/** Files and directories, by name. */
export type Directory = Map<string, StoredFile | Directory>;
