import { InputError, parseSize, parseSpeed, parseTime } from '@sim/platform';
import type { Actor, Op } from '@sim/s4u';
import { quote, ReplayError } from './errors.js';

/** Plays one line, in the actor whose name it bears. It is a generator function, or a plain one if it never waits. */
export type ActionFunction = (self: Actor, action: Action) => Op<unknown> | void;

/** One line of an action file. Its methods take the index of an argument, from 0, and throw a `ReplayError`. */
export class Action {
  /** @internal */
  constructor(
    readonly file: string,
    /** From 1. */
    readonly line: number,
    /** The actor, the action, then the arguments. */
    readonly fields: readonly string[],
  ) {}

  get actor(): string {
    return this.fields[0];
  }

  get name(): string {
    return this.fields[1];
  }

  get args(): readonly string[] {
    return this.fields.slice(2);
  }

  text(index: number): string {
    return this.fields[index + 2] ?? this.fail(`${quote(String(this))} lacks its argument number ${index + 1}.`);
  }

  /** A finite number, such as `-2.5` or `1e9`. */
  number(index: number): number {
    const text = this.text(index);
    return Number.isFinite(Number(text))
      ? Number(text)
      : this.fail(`${quote(text)} is not a number, such as 2.5 or 1e9.`);
  }

  /** From `1e6` or `1MB`. */
  bytes(index: number): number {
    return this.quantity(index, parseSize);
  }

  /** From `1e9` or `1Gf`. */
  flops(index: number): number {
    return this.quantity(index, parseSpeed, 'number of flops');
  }

  /** From `0.5` or `500ms`. */
  seconds(index: number): number {
    return this.quantity(index, parseTime);
  }

  /** Throws a `ReplayError` about this line. */
  fail(problem: string): never {
    throw new ReplayError(this.file, this.line, problem);
  }

  toString(): string {
    return this.fields.join(' ');
  }

  private quantity(index: number, parse: (text: string) => number, noun?: string): number {
    const text = this.text(index);
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return this.fail(noun ? error.message.replace('is not a speed', `is not a ${noun}`) : error.message);
    }
  }
}
