import { didYouMean } from '@sim/platform';
import { DtlError, show, type DtlErrorCode } from '../errors.js';
import type { ReductionParameters, VariableDescription } from './reduction.js';

/** Reads the parameters of a built-in method, and refuses wrong ones. */
export class ParameterReader {
  constructor(
    private readonly method: string,
    private readonly variable: VariableDescription,
    private readonly parameters: ReductionParameters,
    /** The code for a wrong parameter that has none of its own. */
    private readonly code: DtlErrorCode,
  ) {}

  allowOnly(names: readonly string[]): void {
    const stranger = Object.keys(this.parameters).find((name) => !names.includes(name));
    if (stranger === undefined) return;
    const advice = didYouMean(stranger, names) || ` Use ${names.join(', ')}.`;
    throw new DtlError(this.code, `The ${this.subject} has no parameter ${show(stranger)}.${advice}`);
  }

  number(name: string, expected: string, fits: (value: number) => boolean, code = this.code): number | undefined {
    const given = this.parameters[name];
    if (given === undefined) return undefined;
    const value = typeof given === 'string' && given.trim() !== '' ? Number(given) : given;
    return typeof value === 'number' && Number.isFinite(value) && fits(value)
      ? value
      : this.refuse(name, expected, code);
  }

  /** A number, 0 or more. */
  amount(name: string, fallback: number): number {
    return this.number(name, 'a number, 0 or more', (value) => value >= 0) ?? fallback;
  }

  word<Word extends string>(name: string, words: readonly Word[], code = this.code): Word | undefined {
    const given = this.parameters[name] as Word | undefined;
    return given === undefined || words.includes(given) ? given : this.refuse(name, `one of ${words.join(', ')}`, code);
  }

  refuse(name: string, expected: string, code: DtlErrorCode): never {
    const given = this.parameters[name] === undefined ? 'missing' : show(this.parameters[name]);
    throw new DtlError(code, `In the ${this.subject}, ${name} must be ${expected}, but is ${given}.`);
  }

  private get subject(): string {
    return `${this.method} of variable ${show(this.variable.name)}`;
  }
}
