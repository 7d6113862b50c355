import { ParameterReader } from './parameters.js';
import type { ReductionMethod } from './reduction.js';

/** The parameters of `compression`, which divides sizes by a ratio. */
export type CompressionParameters = {
  /** `fixed` (the default) needs a ratio; the others derive one from the accuracy. */
  readonly compressor?: 'fixed' | 'sz' | 'zfp';
  /** 1 or more. It wins over the compressor's own. */
  readonly compression_ratio?: number;
  /** The error bound. 1e-3 by default. */
  readonly accuracy?: number;
  /** For `sz`. 0.5 by default. */
  readonly data_smoothness?: number;
  /** Flops. 1 by default. */
  readonly compression_cost_per_element?: number;
  /** Flops. 1 by default. */
  readonly decompression_cost_per_element?: number;
  /** With 0.2, each transaction's ratio is within 20% of the nominal one. 0 by default. */
  readonly ratio_variability?: number;
};

const NAMES: readonly (keyof CompressionParameters)[] = [
  'compressor',
  'compression_ratio',
  'accuracy',
  'data_smoothness',
  'compression_cost_per_element',
  'decompression_cost_per_element',
  'ratio_variability',
];

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

/** In [0, 1], and the same on every machine and with every seed. */
function noise(name: string, transaction: number): number {
  let hash = 0x9e3779b9;
  for (let i = 0; i < name.length; i++) hash = scramble(hash ^ name.charCodeAt(i));
  return scramble(hash ^ scramble(transaction)) / 0xffffffff;
}

function readRatio(reader: ParameterReader, accuracy: number): number {
  const compressor = reader.word('compressor', ['fixed', 'sz', 'zfp']);
  const smoothness = reader.amount('data_smoothness', 0.5);
  const code = 'InconsistentCompressionRatio';
  const given = reader.number('compression_ratio', 'a number, 1 or more', (ratio) => ratio >= 1, code);
  if (given !== undefined) return given;
  if (compressor === 'sz') return Math.max(1, 24.4 * accuracy ** 0.181 * (0.5 + smoothness));
  if (compressor === 'zfp') return Math.max(1, 64 / Math.max(1, 1 - Math.log2(accuracy)));
  return reader.refuse('compression_ratio', 'given unless the compressor is sz or zfp', code);
}

export const compression: ReductionMethod = {
  name: 'compression',
  publishersOnly: true,
  configure(parameters, variable) {
    const reader = new ParameterReader('compression', variable, parameters, 'UnknownCompressionOption');
    reader.allowOnly(NAMES);
    const accuracy = reader.number('accuracy', 'a number above 0', (value) => value > 0) ?? 1e-3;
    const ratio = readRatio(reader, accuracy);
    const compressionCost = reader.amount('compression_cost_per_element', 1);
    const decompressionCost = reader.amount('decompression_cost_per_element', 1);
    const variability = reader.amount('ratio_variability', 0);
    return {
      fidelity: Math.min(1, Math.max(0, -Math.log10(accuracy) / 6)),
      flopsToReduce: (elements) => compressionCost * elements,
      flopsToRestore: (elements) => decompressionCost * elements,
      reduceBytes(bytes, transaction) {
        if (variability === 0 || transaction === undefined) return bytes / ratio;
        return bytes / Math.max(1, ratio * (1 + variability * (2 * noise(variable.name, transaction) - 1)));
      },
    };
  },
};
