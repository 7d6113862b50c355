import type { Block } from '../records/layout.js';
import type { Reducer } from '../reductions/reducer.js';
import type { ReductionSummary } from '../reductions/reduction.js';
import { product, type Box } from './box.js';
import { VariableAccess, type ParametersOf } from './variable-access.js';
import type { Variable } from './variable.js';

/** A variable as one publisher holds it, with that publisher's block. */
export class PublishedVariable extends VariableAccess {
  private recorded: { readonly box: Box; readonly reducer?: Reducer; readonly block: Block } | undefined = undefined;

  /** @internal */
  constructor(
    variable: Variable,
    /** @internal */
    public box: Box,
  ) {
    super(variable);
  }

  get block(): Box {
    return this.box;
  }

  /** The bytes of its block, before any reduction. */
  get localSize(): number {
    return this.elementSize * product(this.box.count);
  }

  get reduction(): ReductionSummary | undefined {
    const { reducer } = this.variable;
    return reducer?.summarize('publisher', product(this.box.count), this.blockUnder(reducer).elements);
  }

  /** Reduces the later puts of every publisher of this variable. */
  reduce<Method extends string>(method: Method, parameters?: ParametersOf<Method>): this {
    const { variable } = this;
    variable.reducer = variable.stream.methods.apply(method, parameters ?? {}, variable, variable.reducer);
    return this;
  }

  /** @internal What a put records. */
  blockUnder(reducer: Reducer | undefined): Block {
    const { box, recorded } = this;
    if (recorded?.box === box && recorded.reducer === reducer) return recorded.block;
    const { start, count } = reducer?.box(box) ?? box;
    const block = { start, count, elements: product(count), key: `${start}+${count}` };
    this.recorded = { box, reducer, block };
    return block;
  }
}
