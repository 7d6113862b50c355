import type { StoredFile } from './stored-file.js';

/** Files in the order in which they would be evicted. */
export class EvictionQueue {
  private head: StoredFile | undefined = undefined;
  private tail: StoredFile | undefined = undefined;

  sendToTail(file: StoredFile): void {
    this.remove(file);
    file.older = this.tail;
    if (this.tail) this.tail.newer = file;
    else this.head = file;
    this.tail = file;
  }

  remove(file: StoredFile): void {
    const { older, newer } = file;
    if (older) older.newer = newer;
    else if (this.head === file) this.head = newer;
    if (newer) newer.older = older;
    else if (this.tail === file) this.tail = older;
    file.older = file.newer = undefined;
  }

  /** The first files that may go and whose sizes total that many bytes, if there are enough. */
  victims(bytes: number): StoredFile[] | undefined {
    const victims = [];
    for (let file = this.head; file && bytes > 0; file = file.newer) {
      if (file.handles > 0 || !file.isEvictable) continue;
      victims.push(file);
      bytes -= file.size;
    }
    return bytes > 0 ? undefined : victims;
  }
}
