/**
 * Records of a few numbers, side by side in one array. An object keeps each fractional number in a box of its own, so
 * reading it costs several cache misses, and those are most of the cost of tracing a large platform.
 */
export class Records {
  /** It is replaced as it grows: read it again after `add`. */
  cells = new Float64Array(256);
  private end: number;

  constructor(private readonly fieldCount: number) {
    this.end = fieldCount;
  }

  /** The index of a record's first field, which is never 0. */
  add(): number {
    const record = this.end;
    this.end += this.fieldCount;
    if (this.end > this.cells.length) this.cells = doubled(this.cells);
    return record;
  }
}

export function doubled(cells: Float64Array): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(2 * cells.length);
  larger.set(cells);
  return larger;
}
