import { didYouMean } from '@sim/platform';
import { DtlError, show } from '../errors.js';
import type { Stream } from '../stream.js';
import { areWholeNumbers, frozenBox, product, type Box } from './box.js';
import type { Variable } from './variable.js';

/** A variable, and one publisher's block of it. */
export interface VariableDefinition {
  /** In bytes. */
  readonly elementSize: number;
  /** Leave it out for a scalar. */
  readonly shape?: readonly number[];
  /** Zeros by default. */
  readonly start?: readonly number[];
  /** The whole shape by default. */
  readonly count?: readonly number[];
}

function findFault(elementSize: number, shape: readonly number[], { start, count }: Box): string | undefined {
  if (!areWholeNumbers([elementSize], 1)) return `its elementSize is ${show(elementSize)}, not a whole number above 0`;
  if (!areWholeNumbers(shape, 1) || shape.length === 0) {
    return `its shape is ${show(shape)}, not a list of one or more whole numbers above 0`;
  }
  if (!areWholeNumbers(start, 0)) return `its start is ${show(start)}, not a list of whole numbers, 0 or more`;
  if (!areWholeNumbers(count, 1)) return `its count is ${show(count)}, not a list of whole numbers above 0`;
  const block = `start ${show(start)} and count ${show(count)}`;
  if (start.length !== shape.length || count.length !== shape.length) {
    return `${block} must each be as long as the shape, ${show(shape)}`;
  }
  if (shape.some((size, d) => start[d] + count[d] > size)) return `${block} reach outside the shape, ${show(shape)}`;
  if (elementSize * product(count) > Number.MAX_SAFE_INTEGER)
    return `a block of count ${show(count)} passes 2^53 bytes`;
  return undefined;
}

/** The variables of one stream. */
export class Catalog {
  private readonly byName = new Map<string, Variable>();

  constructor(private readonly stream: Stream) {}

  /** By name. */
  get all(): Variable[] {
    return [...this.byName.keys()].sort().map((name) => this.get(name));
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  get(name: string): Variable {
    const variable = this.byName.get(name);
    if (variable) return variable;
    const advice =
      didYouMean(String(name), this.byName.keys()) ||
      ' A publisher must define it first; a subscriber can wait for that with waitFor().';
    throw new DtlError('UnknownVariable', `There is no variable ${show(name)} on ${this.stream}.${advice}`);
  }

  remove(name: string): void {
    this.byName.delete(this.get(name).name);
  }

  /** Gives the variable, created if need be, and the block. */
  define(name: string, definition: VariableDefinition): [Variable, Box] {
    const { elementSize, shape = [1], start = Array.from(shape, () => 0), count = shape } = definition;
    const subject = `Variable ${show(name)} of ${this.stream}`;
    const fault = findFault(elementSize, shape, { start, count });
    if (fault) throw new DtlError('InconsistentVariableDefinition', `${subject} cannot be defined: ${fault}.`);
    let variable = this.byName.get(name);
    if (!variable) {
      variable = { name, shape: Object.freeze([...shape]), elementSize, stream: this.stream, reducer: undefined };
      this.byName.set(name, variable);
    } else if (variable.elementSize !== elementSize || String(variable.shape) !== String(shape)) {
      throw new DtlError(
        'MultipleVariableDefinition',
        `${subject} has shape ${show(variable.shape)} and elements of ${variable.elementSize} bytes, not ` +
          `${show(shape)} and ${elementSize}. All publishers give the whole shape, and their own start and count.`,
      );
    }
    return [variable, frozenBox({ start, count })];
  }
}
