import type { Box } from '../variables/box.js';

/** The parameters of a reduction, by name. Numbers may also be given as text. */
export type ReductionParameters = Readonly<Record<string, number | string | readonly number[] | undefined>>;

/** What all the publishers and subscribers of a variable agree on. */
export interface VariableDescription {
  readonly name: string;
  readonly shape: readonly number[];
  /** In bytes. */
  readonly elementSize: number;
}

/** What a method does to one variable, with given parameters. */
export interface Reduction {
  /** From 0, nothing is kept, to 1, nothing is lost. */
  readonly fidelity: number;
  /** The flops to reduce so many elements. */
  flopsToReduce(elements: number): number;
  /** The flops that a get pays, for the elements that it asks for. None by default. */
  flopsToRestore?(elements: number): number;
  /** What is left of a box, in reduced coordinates. By default boxes do not change. */
  reduceBox?(box: Box): Box;
  /** What is left of the bytes of a reduced box, rounded up. There is no transaction when a typical size is asked for. */
  reduceBytes?(bytes: number, transaction?: number): number;
}

/** A way to make data smaller. Give your own to `stream.defineReduction`. */
export interface ReductionMethod {
  readonly name: string;
  /** It only makes sense before the data moves, as with compression. */
  readonly publishersOnly?: boolean;
  /** Gets all the parameters given so far for this variable, and throws if they are wrong. */
  configure(parameters: ReductionParameters, variable: VariableDescription): Reduction;
}

/** The figures of a reduced variable, as one publisher or subscriber sees it. */
export interface ReductionSummary {
  readonly method: string;
  readonly by: 'publisher' | 'subscriber';
  readonly shape: readonly number[];
  readonly globalSize: number;
  readonly localSize: number;
  readonly flopsToReduce: number;
  readonly flopsToRestore: number;
  readonly fidelity: number;
}
