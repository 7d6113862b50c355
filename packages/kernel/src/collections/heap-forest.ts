import type { Table } from './table.js';

/**
 * Any number of pairing min-heaps over one space of items. A heap is just its root item (0 if it is empty), which the
 * caller keeps: so each group of the solver can have heaps without allocating anything.
 */
export class HeapForest {
  readonly key: Float64Array;
  private readonly child: Int32Array;
  private readonly next: Int32Array;
  /** The sibling before, or the parent for a first child. */
  private readonly previous: Int32Array;

  /** The items are the rows of the table, which gets four more columns. */
  constructor(table: Table) {
    this.key = table.reals(this);
    this.child = table.integers(this);
    this.next = table.integers(this);
    this.previous = table.integers(this);
  }

  /** Returns the new root. */
  insert(root: number, item: number, key: number): number {
    this.key[item] = key;
    this.child[item] = 0;
    return root === 0 ? item : this.meld(root, item);
  }

  /** Returns the new root. */
  remove(root: number, item: number): number {
    const { child } = this;
    const rest = child[item] === 0 ? 0 : this.meldSiblings(child[item]);
    if (item === root) return rest;
    this.cut(item);
    return rest === 0 ? root : this.meld(root, rest);
  }

  /** Lowers the key of an item. Returns the new root. */
  decrease(root: number, item: number, key: number): number {
    this.key[item] = key;
    if (item === root) return root;
    this.cut(item);
    return this.meld(root, item);
  }

  /** The items of a heap, in no order. */
  itemsOf(root: number): number[] {
    const items = root === 0 ? [] : [root];
    for (const item of items)
      for (let below = this.child[item]; below !== 0; below = this.next[below]) items.push(below);
    return items;
  }

  private cut(item: number): void {
    const { child, next, previous } = this;
    const before = previous[item];
    if (child[before] === item) child[before] = next[item];
    else next[before] = next[item];
    previous[next[item]] = before;
  }

  private meld(a: number, b: number): number {
    const { key, child, next, previous } = this;
    const winner = key[b] < key[a] ? b : a;
    const loser = a + b - winner;
    previous[(next[loser] = child[winner])] = loser;
    previous[loser] = winner;
    child[winner] = loser;
    return winner;
  }

  /** Melds in pairs from the left, then the pairs from the right: this gives the amortised O(log n). @noinline */
  private meldSiblings(first: number): number {
    const { next } = this;
    let pairs = 0;
    while (first !== 0) {
      const second = next[first];
      const third = second === 0 ? 0 : next[second];
      const pair = second === 0 ? first : this.meld(first, second);
      next[pair] = pairs;
      pairs = pair;
      first = third;
    }
    let root = pairs;
    for (let pair = next[root]; pair !== 0;) {
      const following = next[pair];
      root = this.meld(root, pair);
      pair = following;
    }
    return root;
  }
}
