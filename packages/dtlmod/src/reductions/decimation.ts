import { areWholeNumbers, product, wholeOf, type Box } from '../variables/box.js';
import { ParameterReader } from './parameters.js';
import type { ReductionMethod } from './reduction.js';

/** The parameters of `decimation`, which keeps the indices that are multiples of the stride. */
export type DecimationParameters = {
  /** One for each dimension, or a text such as `'1,2,4'`. Required the first time. */
  readonly stride?: readonly number[] | string;
  /** Multiplies the cost by 2, 4 or 8. */
  readonly interpolation?: 'linear' | 'quadratic' | 'cubic';
  /** Flops for each unreduced *byte*, as in DTLMod. 1 by default. */
  readonly cost_per_element?: number;
};

/** The position of each is its degree, less one. */
const INTERPOLATIONS = ['linear', 'quadratic', 'cubic'];

export const decimation: ReductionMethod = {
  name: 'decimation',
  configure(parameters, variable) {
    const { shape, elementSize } = variable;
    const reader: ParameterReader = new ParameterReader('decimation', variable, parameters, 'UnknownDecimationOption');
    reader.allowOnly(['stride', 'interpolation', 'cost_per_element']);
    const given = parameters.stride;
    const strides = typeof given === 'string' ? given.split(',').map(Number) : [given].flat();
    if (!areWholeNumbers(strides, 1) || strides.length !== shape.length) {
      const expected = `one whole number, 1 or more, for each of the ${shape.length} dimensions`;
      reader.refuse('stride', expected, 'InconsistentDecimationStride');
    }
    const interpolation = reader.word('interpolation', INTERPOLATIONS, 'UnknownDecimationInterpolation');
    const degree = INTERPOLATIONS.indexOf(interpolation ?? '') + 1;
    if (degree > shape.length) {
      const expected = `at most ${INTERPOLATIONS[shape.length - 1]} for a shape of ${shape.length} dimensions`;
      reader.refuse('interpolation', expected, 'InconsistentDecimationInterpolation');
    }
    const cost = 2 ** degree * reader.amount('cost_per_element', 1);
    const stride: readonly number[] = strides;

    const reduceBox = (box: Box): Box => {
      const start = box.start.map((from, d) => Math.ceil(from / stride[d]));
      return { start, count: box.count.map((count, d) => Math.ceil((box.start[d] + count) / stride[d]) - start[d]) };
    };
    return {
      fidelity: product(reduceBox(wholeOf(shape)).count) / product(shape),
      flopsToReduce: (elements) => cost * elements * elementSize,
      reduceBox,
    };
  },
};
