import { IndexedHeap } from '../collections/indexed-heap.js';

/**
 * Small integers by date. One that is no later than any other when it comes is kept out of the heap, since it is likely to
 * leave next: a short message among long computations then costs no walk up and down the heap.
 */
export class EventQueue {
  top = 0;
  /** `Infinity` if the queue is empty. */
  topKey = Infinity;
  /** The item that is kept out of the heap, which is then the top, or -1. */
  private apart = -1;
  private readonly heap = new IndexedHeap();

  has(item: number): boolean {
    return item === this.apart || this.heap.has(item);
  }

  keyOf(item: number): number {
    return item === this.apart ? this.topKey : this.heap.keyOf(item);
  }

  /** Adds the item, or changes its key. */
  set(item: number, key: number): void {
    const { heap } = this;
    if (item === this.apart) this.readTop();
    if (key <= this.topKey) {
      if (this.apart >= 0) heap.set(this.apart, this.topKey);
      if (heap.has(item)) heap.delete(item);
      this.top = this.apart = item;
      this.topKey = key;
    } else {
      heap.set(item, key);
      if (this.apart < 0) this.readTop();
    }
  }

  /** Does nothing if the item is absent. */
  delete(item: number): void {
    if (item !== this.apart) {
      this.heap.delete(item);
      if (this.apart >= 0) return;
    }
    this.readTop();
  }

  /** Forgets any item that is kept apart. */
  private readTop(): void {
    this.apart = -1;
    this.top = this.heap.top;
    this.topKey = this.heap.topKey;
  }
}
