/**
 * Records of a few numbers, side by side in one array. An object keeps each fractional number in a box of its own, so
 * reading it costs several cache misses, and those are most of the cost of tracing a large platform.
 */
export class Records {
  /** It is replaced as it grows: read it again after `add`. */
  cells = new Float64Array(256);
  private end: number;
  private readonly freed: number[] = [];

  constructor(private readonly fieldCount: number) {
    this.end = fieldCount;
  }

  /** The index of a record's first field, which is never 0. A record that was freed keeps its old values. */
  add(): number {
    if (this.freed.length > 0) return this.freed.pop() as number;
    const record = this.end;
    this.end += this.fieldCount;
    if (this.end > this.cells.length) this.cells = doubled(this.cells);
    return record;
  }

  free(record: number): void {
    this.freed.push(record);
  }
}

export function doubled(cells: Float64Array): Float64Array<ArrayBuffer> {
  const larger = new Float64Array(2 * cells.length);
  larger.set(cells);
  return larger;
}
