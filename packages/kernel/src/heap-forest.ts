import { resized, ROWS } from './table.js';

/**
 * Any number of pairing min-heaps over one space of items. A heap is just its root item (0 if it is empty), which the
 * caller keeps: so each group of the solver can have heaps without allocating anything.
 */
export class HeapForest {
  key = new Float64Array(ROWS);
  private child = new Int32Array(ROWS);
  private next = new Int32Array(ROWS);
  /** The sibling before, or the parent for a first child. */
  private previous = new Int32Array(ROWS);

  /** Returns the new root. */
  insert(root: number, item: number, key: number): number {
    if (item >= this.key.length) this.grow(2 * item);
    this.key[item] = key;
    this.child[item] = 0;
    return root === 0 ? item : this.meld(root, item);
  }

  /** Returns the new root. */
  remove(root: number, item: number): number {
    const { child, next, previous } = this;
    const rest = child[item] === 0 ? 0 : this.meldSiblings(child[item]);
    if (item === root) return rest;
    const before = previous[item];
    if (child[before] === item) child[before] = next[item];
    else next[before] = next[item];
    previous[next[item]] = before;
    return rest === 0 ? root : this.meld(root, rest);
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

  /** Melds in pairs from the left, then the pairs from the right: this gives the amortised O(log n). */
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

  private grow(length: number): void {
    this.key = resized(this.key, length);
    this.child = resized(this.child, length);
    this.next = resized(this.next, length);
    this.previous = resized(this.previous, length);
  }
}
