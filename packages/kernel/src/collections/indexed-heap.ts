import { FIRST_LENGTH, resized } from './table.js';

/** A min-heap of small integers, in which any item can be re-keyed or removed. Four children share a cache line. */
export class IndexedHeap {
  size = 0;
  private keys = new Float64Array(4 + FIRST_LENGTH).fill(Infinity);
  private items = new Int32Array(4 + FIRST_LENGTH);
  /** One more than each item's place, so that 0 can mean "absent". */
  private places = new Int32Array(FIRST_LENGTH);

  /** `Infinity` if the heap is empty. */
  get topKey(): number {
    return this.keys[0];
  }

  get top(): number {
    return this.items[0];
  }

  has(item: number): boolean {
    return item < this.places.length && this.places[item] !== 0;
  }

  keyOf(item: number): number {
    return this.keys[this.places[item] - 1];
  }

  /** Adds the item, or changes its key. */
  set(item: number, key: number): void {
    if (item >= this.places.length || this.size + 5 >= this.keys.length) this.grow(item);
    const place = this.places[item];
    this.settle(item, key, place === 0 ? this.size++ : place - 1);
  }

  /** Does nothing if the item is absent. @noinline */
  delete(item: number): void {
    if (!this.has(item)) return;
    const { keys, places } = this;
    const place = places[item] - 1;
    const last = --this.size;
    const lastKey = keys[last];
    places[item] = 0;
    keys[last] = Infinity;
    if (place !== last) this.settle(this.items[last], lastKey, place);
  }

  clear(): void {
    for (; this.size > 0; this.keys[this.size] = Infinity) this.places[this.items[--this.size]] = 0;
  }

  /** Moves the hole at `at` up or down to where `key` belongs, and puts the item there. @noinline */
  private settle(item: number, key: number, at: number): void {
    const { keys, items, places, size } = this;
    const start = at;
    for (let parent; at > 0 && keys[(parent = (at - 1) >> 2)] > key; at = parent) {
      keys[at] = keys[parent];
      places[(items[at] = items[parent])] = at + 1;
    }
    // Unused keys are infinite, so a parent can always read four children.
    for (let first = at === start ? 4 * at + 1 : size; first < size; first = 4 * at + 1) {
      const left = first + +(keys[first + 1] < keys[first]);
      const right = first + 2 + +(keys[first + 3] < keys[first + 2]);
      const child = keys[right] < keys[left] ? right : left;
      const least = keys[child];
      if (least >= key) break;
      keys[at] = least;
      places[(items[at] = items[child])] = at + 1;
      at = child;
    }
    keys[at] = key;
    items[at] = item;
    places[item] = at + 1;
  }

  private grow(item: number): void {
    const { length } = this.keys;
    if (item >= this.places.length) this.places = resized(this.places, 2 * item);
    if (this.size + 5 < length) return;
    this.keys = resized(this.keys, 2 * length).fill(Infinity, length);
    this.items = resized(this.items, 2 * length);
  }
}
