import type { Box } from '../variables/box.js';
import { BoxIndex } from './box-index.js';

/** Where blocks are: a publisher, or a file. */
export interface Source {
  /** What the metadata calls it. */
  readonly name: string;
}

/** A box as a publisher puts it. */
export interface Block extends Box {
  readonly elements: number;
  /** Equal for equal boxes. */
  readonly key: string;
}

/** The blocks of one variable in one transaction. Transactions share one for as long as nothing moves. */
export class Layout<S extends Source = Source> {
  private index: BoxIndex | undefined = undefined;

  constructor(
    readonly blocks: readonly Block[],
    readonly sources: readonly S[],
  ) {}

  /** The positions of the blocks that meet a selection. */
  search(selection: Box): number[] {
    return (this.index ??= new BoxIndex(this.blocks)).search(selection);
  }
}

/** What was put of one variable in one transaction. */
export interface Snapshot<S extends Source = Source> {
  readonly layout: Layout<S>;
  /** The stored bytes of each block. */
  readonly bytes: readonly number[];
}
