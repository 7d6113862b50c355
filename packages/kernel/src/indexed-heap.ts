import { resized, ROWS } from './table.js';

/** A binary min-heap of small integers, in which any item can be re-keyed or removed. */
export class IndexedHeap {
  size = 0;
  // Positions count from 1, so that 0 can mean "absent".
  private keys = new Float64Array(ROWS);
  private items = new Int32Array(ROWS);
  private positions = new Int32Array(ROWS);

  get topKey(): number {
    return this.size === 0 ? Infinity : this.keys[1];
  }

  get top(): number {
    return this.items[1];
  }

  has(item: number): boolean {
    return item < this.positions.length && this.positions[item] !== 0;
  }

  keyOf(item: number): number {
    return this.keys[this.positions[item]];
  }

  /** Adds the item, or changes its key. */
  set(item: number, key: number): void {
    if (item >= this.positions.length) this.positions = resized(this.positions, 2 * item);
    const position = this.positions[item];
    if (position !== 0) return this.place(item, key, position);
    if (++this.size === this.keys.length) {
      this.keys = resized(this.keys, 2 * this.size);
      this.items = resized(this.items, 2 * this.size);
    }
    this.place(item, key, this.size);
  }

  /** Does nothing if the item is absent. */
  delete(item: number): void {
    if (!this.has(item)) return;
    const position = this.positions[item];
    this.positions[item] = 0;
    const last = this.size--;
    if (position !== last) this.place(this.items[last], this.keys[last], position);
  }

  /** Moves the hole at `at` up or down to where `key` belongs, and puts the item there. */
  private place(item: number, key: number, at: number): void {
    const { keys, items, positions, size } = this;
    for (;;) {
      let next = at >> 1;
      if (next === 0 || keys[next] <= key) {
        next = 2 * at;
        if (next > size) break;
        if (next < size && keys[next + 1] < keys[next]) next++;
        if (keys[next] >= key) break;
      }
      keys[at] = keys[next];
      positions[(items[at] = items[next])] = at;
      at = next;
    }
    keys[at] = key;
    items[at] = item;
    positions[item] = at;
  }
}
