import { EvictionQueue } from './eviction-queue.js';
import { StoredFile, type Directory, type PendingWrite } from './stored-file.js';

/** Which files a full partition removes to make room: none, the oldest, or the least recently used. */
export type EvictionPolicy = 'none' | 'fifo' | 'lru';

/** The files and the space of a partition. Several hosts may mount one, so it knows names and no mount point. */
export class Volume {
  freeSpace: number;
  fileCount = 0;
  private readonly root: Directory = new Map();
  private readonly queue = new EvictionQueue();

  constructor(
    readonly size: number,
    readonly eviction: EvictionPolicy,
  ) {
    this.freeSpace = size;
  }

  find(names: readonly string[]): StoredFile | Directory | undefined {
    let entry: StoredFile | Directory | undefined = this.root;
    for (const name of names) entry = entry instanceof Map ? entry.get(name) : undefined;
    return entry;
  }

  /** How many of the names lead to a file, or 0 if none is on the way. */
  depthOfFile(names: readonly string[]): number {
    let directory = this.root;
    for (const [index, name] of names.entries()) {
      const entry = directory.get(name);
      if (entry instanceof StoredFile) return index + 1;
      if (!entry) break;
      directory = entry;
    }
    return 0;
  }

  /** No file may be on the way. */
  makeDirectories(names: readonly string[]): Directory {
    let directory = this.root;
    for (const name of names) {
      if (!directory.has(name)) directory.set(name, new Map());
      directory = directory.get(name) as Directory;
    }
    return directory;
  }

  /** The files in a directory, at any depth. */
  filesUnder(top: Directory): StoredFile[] {
    const files = [];
    const directories = [top];
    for (const directory of directories) {
      for (const entry of directory.values()) {
        if (entry instanceof StoredFile) files.push(entry);
        else directories.push(entry);
      }
    }
    return files;
  }

  /** Its files must have been removed. The root stays, empty. */
  removeDirectory(names: readonly string[]): void {
    if (names.length === 0) this.root.clear();
    else (this.find(names.slice(0, -1)) as Directory).delete(names[names.length - 1]);
  }

  /** Evicts files if that is what it takes to have that much free space. If it cannot, nothing changes. */
  makeRoom(bytes: number): boolean {
    if (bytes <= this.freeSpace) return true;
    const victims = this.eviction === 'none' ? undefined : this.queue.victims(bytes - this.freeSpace);
    for (const victim of victims ?? []) this.remove(victim);
    return victims !== undefined;
  }

  create(names: readonly string[], size: number, now: number): StoredFile {
    const file = new StoredFile(now);
    this.fileCount++;
    this.place(file, names, now);
    this.resize(file, size);
    return file;
  }

  /** Gives a file its first name, or another one, which must be free. */
  place(file: StoredFile, names: readonly string[], now: number): void {
    file.directory?.delete(file.name);
    file.directory = this.makeDirectories(names.slice(0, -1));
    file.name = names[names.length - 1];
    file.directory.set(file.name, file);
    file.accessed = file.modified = now;
    this.queue.sendToTail(file);
  }

  remove(file: StoredFile): void {
    this.reserve(file, 0);
    this.fileCount--;
    this.queue.remove(file);
    file.directory?.delete(file.name);
    file.directory = undefined;
  }

  /** Writes in flight keep their space. */
  resize(file: StoredFile, size: number): void {
    let reserved = (file.size = size);
    for (const { end } of file.writes ?? []) reserved = Math.max(reserved, end);
    this.reserve(file, reserved);
  }

  access(file: StoredFile, now: number): void {
    file.accessed = now;
    if (this.eviction === 'lru' && file.directory) this.queue.sendToTail(file);
  }

  /** There must be room for it. */
  beginWrite(file: StoredFile, end: number): PendingWrite {
    const write = { end };
    (file.writes ??= new Set()).add(write);
    this.reserve(file, Math.max(file.reserved, end));
    return write;
  }

  completeWrite(file: StoredFile, write: PendingWrite, now: number): void {
    this.forget(file, write);
    file.size = Math.max(file.size, write.end);
    file.modified = now;
    this.access(file, now);
  }

  abandonWrite(file: StoredFile, write: PendingWrite): void {
    this.forget(file, write);
    if (write.end === file.reserved) this.resize(file, file.size);
  }

  private forget(file: StoredFile, write: PendingWrite): void {
    file.writes?.delete(write);
    if (file.writes?.size === 0) file.writes = undefined;
  }

  private reserve(file: StoredFile, reserved: number): void {
    if (file.directory) this.freeSpace += file.reserved - reserved;
    file.reserved = reserved;
  }
}
