import { FIRST_LENGTH, resized } from '../collections/table.js';

/** The rows that are due at one date, to be served in their order of arrival. Unlike an array, it allocates nothing. */
export class DueList {
  private rows = new Int32Array(FIRST_LENGTH);
  private start = 0;
  private end = 0;
  private isSorted = true;

  constructor(private readonly table: { readonly order: Float64Array }) {}

  get isEmpty(): boolean {
    return this.start === this.end;
  }

  add(row: number): void {
    if (this.isEmpty) this.start = this.end = 0;
    else if (this.isSorted) this.isSorted = this.table.order[this.rows[this.end - 1]] < this.table.order[row];
    if (this.end === this.rows.length) this.rows = resized(this.rows, 2 * this.end);
    this.rows[this.end++] = row;
  }

  /** Removes the earliest to arrive. There must be one. */
  take(): number {
    if (!this.isSorted) this.sort();
    return this.rows[this.start++];
  }

  private sort(): void {
    const { rows, start, end } = this;
    const { order } = this.table;
    this.isSorted = true;
    if (end - start > 16) return sortByOrder(rows.subarray(start, end), order);
    for (let i = start + 1; i < end; i++) {
      const row = rows[i];
      let at = i;
      for (; at > start && order[rows[at - 1]] > order[row]; at--) rows[at] = rows[at - 1];
      rows[at] = row;
    }
  }
}

/** A sort with no comparison function is several times as fast. So each row's place is put in the low digits of its order. */
function sortByOrder(rows: Int32Array, order: Float64Array): void {
  const { length } = rows;
  const keys = new Float64Array(length);
  for (let i = 0; i < length; i++) keys[i] = order[rows[i]] * length + i;
  if (keys.sort()[length - 1] > Number.MAX_SAFE_INTEGER) return void rows.sort((a, b) => order[a] - order[b]);
  const unsorted = rows.slice();
  for (let i = 0; i < length; i++) rows[i] = unsorted[keys[i] % length];
}
