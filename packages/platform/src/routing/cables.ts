/** Stands where there is no link. -1 is the loopback. */
export const NO_LINK = -2;

/** Cable `k` is the link `up + k` one way and `down + k` the other. They are the same unless it is split. */
export interface Cables {
  readonly up: number;
  readonly down: number;
}

/** Numbered things whose names can be read back. */
export interface Naming {
  readonly count: number;
  /** What all the names start with. */
  readonly prefix: string;
  nameOf(index: number): string;
  /** The only index that may have a name, given the integers in it after the prefix. */
  indexOf(numbers: readonly number[]): number;
}

/** Makes the links of a torus, a fat tree or a dragonfly. */
export interface CableMaker {
  /** `width` multiplies the cluster's bandwidth. */
  cables(naming: Naming, width?: number): Cables;
  /** Makes a limiter for each rank, then for each switch, and returns the id of the first or `NO_LINK`. */
  limiters(switches: number): number;
}
