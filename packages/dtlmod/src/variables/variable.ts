import type { Reducer } from '../reductions/reducer.js';
import type { VariableDescription } from '../reductions/reduction.js';
import type { Stream } from '../stream.js';

/** What the publishers and subscribers of a variable share. */
export interface Variable extends VariableDescription {
  readonly stream: Stream;
  /** The publishers' reduction. */
  reducer: Reducer | undefined;
}
