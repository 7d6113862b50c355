import { UsageError } from '../errors.js';

/** Throws the error for an argument that is not what it must be. */
export function refuse(what: string, value: unknown, expected: string): never {
  const given = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new UsageError(`${what} must be ${expected}, but is ${given}.`);
}

export function checkAmount(what: string, value: number): number {
  if (typeof value === 'number' && value >= 0 && value < Infinity) return value;
  return refuse(what, value, 'a finite number, 0 or more');
}

export function checkPositive(what: string, value: number): number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  return refuse(what, value, 'a finite number above 0');
}

export function checkFinite(what: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(what, value, 'a finite number');
}

export function checkCount(what: string, value: number, least: number): number {
  return Number.isInteger(value) && value >= least ? value : refuse(what, value, `a whole number, ${least} or more`);
}

/** For an upper limit on a rate, where 0 or nothing means no limit. */
export function checkLimit(what: string, value: number | undefined): number {
  return value === undefined || value === 0 ? Infinity : checkAmount(what, value);
}
