type Column = Float64Array | Int32Array | Uint8Array;

/** How many rows a table starts with. */
export const ROWS = 256;

/** A copy of `column` with `length` entries. */
export function resized<T extends Column>(column: T, length: number): T {
  const larger = new (column.constructor as new (length: number) => T)(length);
  larger.set(column);
  return larger;
}

/**
 * Rows of numbers, stored as one typed array for each column, so that they cost the garbage collector nothing.
 * Row 0 is never given out: it means "none". Growing replaces the columns, so keep none in a variable across `add`.
 */
export class Table {
  /** How many rows are in use. */
  count = 0;
  private rows = ROWS;
  private freeCount = 0;
  private free = new Int32Array(ROWS);

  /** A row that may hold what its last user left there. */
  add(): number {
    this.count++;
    if (this.freeCount > 0) return this.free[--this.freeCount];
    if (this.count === this.rows) this.grow();
    return this.count;
  }

  release(row: number): void {
    this.count--;
    this.free[this.freeCount++] = row;
  }

  private grow(): void {
    this.rows *= 2;
    for (const [name, column] of Object.entries(this)) {
      if (ArrayBuffer.isView(column)) Reflect.set(this, name, resized(column as Column, this.rows));
    }
  }
}
