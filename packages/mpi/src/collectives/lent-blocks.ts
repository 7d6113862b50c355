import { copyInto, copyOf, type TypedArray } from '../data/payload.js';

/**
 * What a rank brings to an alltoall that fills an array of its own. Both arrays stay the program's, so nothing is copied but
 * from the sender's to the receiver's. Of two such ranks, the first to leave the call moves their blocks both ways.
 */
export class LentBlocks {
  private hasLeft = false;

  constructor(
    private readonly rank: number,
    /** By rank: parts of the program's array, which it may change once it has left. */
    private readonly outgoing: unknown[],
    private readonly into: TypedArray,
  ) {}

  /** The block for a rank that has no `into`, which that rank may keep. */
  blockFor(rank: number): unknown {
    return this.hasLeft ? this.outgoing[rank] : copyOf(this.outgoing[rank]);
  }

  /** Swaps blocks with another such rank, or with itself. */
  swapWith(other: LentBlocks): void {
    if (other.hasLeft) return;
    this.receive(other.rank, other.outgoing[this.rank] as TypedArray);
    if (other !== this) other.receive(this.rank, this.outgoing[other.rank] as TypedArray);
  }

  receive(from: number, block: TypedArray): void {
    const length = this.into.length / this.outgoing.length;
    copyInto(this.into.subarray(from * length, (from + 1) * length), block);
  }

  /** Keeps the block of a rank that has no `into`, and may come for it later. */
  keepFor(rank: number): void {
    this.outgoing[rank] = copyOf(this.outgoing[rank]);
  }

  leave(): void {
    this.hasLeft = true;
  }
}
