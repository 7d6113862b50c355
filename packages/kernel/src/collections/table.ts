/** The id of a row is its number times its table's stride, so that it indexes any column directly. This is the usual one. */
export const STRIDE = 16;

/** The number of a row of the usual stride, for arrays that are not its table's. */
export function rowOf(id: number): number {
  return id >> 4;
}

/**
 * The first length of the arrays that grow. V8 compiles code on the bet that a field which has not changed yet never will, and
 * throws that code away when it loses. So they had better grow before anything is compiled.
 */
export const FIRST_LENGTH = 2;

/** A copy of `array` with `length` entries. */
export function resized<T extends Float64Array | Int32Array>(array: T, length: number): T {
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}

/**
 * Rows of numbers in typed arrays, which cost the garbage collector nothing. A column is a view that starts a few cells
 * into the common array: code reads `table.column[id]`, while a row's cells lie together. A large simulation spends its
 * time waiting for memory, and a row then costs two cache misses instead of one for each column.
 *
 * Id 0 is never given out: it means "none". Growing replaces the columns, so keep none in a variable across `add`.
 */
export class Table {
  /** How many rows there are, in use or released. */
  rows = 0;
  private readonly store: { reals: Float64Array; integers: Int32Array; rareIntegers: Int32Array };
  private readonly holders = new Set<object>();
  private realColumns = 0;
  private integerColumns = 0;
  private rareColumns = 0;
  /** A bit for each row, set while the row is released. */
  private free = new Int32Array(1);
  private freeCount = 0;
  /** The word of `free` in which the last row was found. */
  private cursor = 0;
  /** An id is a row's number shifted by this. */
  private readonly shift: number;

  /** A table has room for `stride` columns of reals, as many of integers, and as many of rare integers. It is a power of two. */
  constructor(private readonly stride = STRIDE) {
    const length = FIRST_LENGTH * stride;
    this.shift = Math.log2(stride);
    this.store = {
      reals: new Float64Array(length),
      integers: new Int32Array(length),
      rareIntegers: new Int32Array(length),
    };
  }

  /** A new column, which `holder` keeps in a field. */
  reals(holder: object = this): Float64Array {
    this.holders.add(holder);
    return this.store.reals.subarray(this.checkColumn(this.realColumns++, 'reals'));
  }

  integers(holder: object = this): Int32Array {
    this.holders.add(holder);
    return this.store.integers.subarray(this.checkColumn(this.integerColumns++, 'integers'));
  }

  /** A column that is kept apart from the other integers, so that it takes no room in their cache lines. */
  rareIntegers(): Int32Array {
    this.holders.add(this);
    return this.store.rareIntegers.subarray(this.checkColumn(this.rareColumns++, 'rare integers'));
  }

  /** A column of reals that takes the place of two columns of integers, after an even number of those. Read it at `id >> 1`. */
  packedReals(): Float64Array {
    const { buffer, byteOffset } = this.integers();
    this.integers();
    return new Float64Array(buffer, byteOffset);
  }

  /** How many rows are in use. */
  get count(): number {
    return this.rows - this.freeCount;
  }

  /**
   * A row that may hold what its last user left there. Rows are found by next fit, so that those taken at about the same time
   * lie together: they will mostly be read again at about the same time.
   */
  add(): number {
    const { free } = this;
    const lastWord = this.rows >> 5;
    // With less than a free row for each word, the search would no longer take constant time on average.
    if (this.freeCount <= lastWord) return this.addFresh(1);
    let word = this.cursor;
    while (free[word] === 0) word = word === lastWord ? 0 : word + 1;
    const bit = free[word] & -free[word];
    free[word] ^= bit;
    this.cursor = word;
    this.freeCount--;
    return ((word << 5) + 31 - Math.clz32(bit)) << this.shift;
  }

  release(id: number): void {
    const row = id >> this.shift;
    this.free[row >> 5] |= 1 << (row & 31);
    this.freeCount++;
  }

  /** Adds rows at the end, and returns the last. @noinline */
  protected addFresh(count: number): number {
    const id = (this.rows += count) * this.stride;
    while (id >= this.store.integers.length) this.grow(2 * this.store.integers.length);
    return id;
  }

  /** One column too many would silently share its cells with the first column of the next row. */
  private checkColumn(column: number, kind: string): number {
    if (column < this.stride) return column;
    throw new RangeError(`A table of stride ${this.stride} has no room for ${column + 1} columns of ${kind}.`);
  }

  private grow(length: number): void {
    const { store } = this;
    this.free = resized(this.free, Math.ceil(length / this.stride / 32));
    const moves = new Map<ArrayBufferLike, ArrayBufferLike>();
    if (this.realColumns > 0) moves.set(store.reals.buffer, (store.reals = resized(store.reals, length)).buffer);
    if (this.rareColumns > 0)
      moves.set(store.rareIntegers.buffer, (store.rareIntegers = resized(store.rareIntegers, length)).buffer);
    moves.set(store.integers.buffer, (store.integers = resized(store.integers, length)).buffer);
    for (const holder of this.holders) {
      for (const [name, column] of Object.entries(holder) as [string, Partial<Int32Array> | undefined][]) {
        const buffer = column?.buffer && moves.get(column.buffer);
        if (buffer) Reflect.set(holder, name, Reflect.construct(column.constructor, [buffer, column.byteOffset]));
      }
    }
  }
}
