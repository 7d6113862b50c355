import { didYouMean } from '@sim/platform';
import { UsageError } from '@sim/s4u';
import { DtlError, show } from '../errors.js';
import { compression } from './compression.js';
import { decimation } from './decimation.js';
import { Reducer } from './reducer.js';
import type { ReductionMethod, ReductionParameters, VariableDescription } from './reduction.js';

const BUILT_IN = [decimation, compression];

/** The reduction methods that are defined on one stream. */
export class Methods {
  private readonly defined = new Map<string, ReductionMethod>();

  get names(): string[] {
    return [...this.defined.keys()].sort();
  }

  find(name: string): ReductionMethod {
    const method = this.defined.get(name) ?? BUILT_IN.find((known) => known.name === name);
    if (method) return method;
    const names = [...new Set([...BUILT_IN.map((known) => known.name), ...this.names])];
    const advice = didYouMean(String(name), names) || ` Use ${names.join(' or ')}, or define your own on the stream.`;
    throw new DtlError('UnknownReductionMethod', `There is no reduction method ${show(name)}.${advice}`);
  }

  define(given: string | ReductionMethod): void {
    const method = typeof given === 'string' ? this.find(given) : given;
    if (typeof method?.name !== 'string' || typeof method.configure !== 'function') {
      throw new UsageError('A reduction method is a name, or an object with a name and a configure() function.');
    }
    if ((this.defined.get(method.name) ?? method) !== method) {
      throw new UsageError(`The stream already has another reduction method named ${show(method.name)}.`);
    }
    this.defined.set(method.name, method);
  }

  /** Configures a method for a variable, and defines it on the stream if that goes well. */
  apply(name: string, parameters: ReductionParameters, variable: VariableDescription, previous?: Reducer): Reducer {
    const reducer = new Reducer(this.find(name), parameters, variable, previous);
    this.define(reducer.method);
    return reducer;
  }
}
