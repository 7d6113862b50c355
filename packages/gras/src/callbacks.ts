import { UsageError, type Op } from '@sim/s4u';
import type { AnyType } from './message-type.js';
import { Request, type Message } from './message.js';

/** What a callback returns to hand the message to the one that was added before it. */
export const PASS: unique symbol = Symbol('PASS');

/**
 * Serves a message. A generator function may send, wait and call; a plain function will do if it does not. Any result but
 * `PASS` consumes the message.
 */
export type Callback<Received> = (message: Received) => unknown;

const OPERATION_KINDS = ['[object Generator]', '[object Object]'];

/** Finishes a call of the user's function, be it a generator function or a plain one. */
export function* finish(returned: unknown): Op<unknown> {
  const kind = Object.prototype.toString.call(returned);
  if (kind === '[object Promise]' || kind === '[object AsyncGenerator]') {
    throw new UsageError('A callback cannot be async: write function* (message) { ... }, with yield* for await.');
  }
  const isOperation = OPERATION_KINDS.includes(kind) && Symbol.iterator in (returned as object);
  return isOperation ? yield* returned as Op<unknown> : returned;
}

/** A process's stacks of callbacks, one for each type. */
export class Callbacks {
  /** The newest comes first. A change makes a new list, so a callback may add and remove others. */
  private readonly stacks = new Map<AnyType, readonly Callback<never>[]>();

  add(type: AnyType, callback: Callback<never>): void {
    if (typeof callback !== 'function') throw new UsageError(`The callback of ${type} must be a function.`);
    this.stacks.set(type, [callback, ...this.stackOf(type)]);
  }

  remove(type: AnyType, callback: Callback<never>): void {
    const stack = this.stackOf(type);
    const index = stack.indexOf(callback);
    if (index >= 0) this.stacks.set(type, stack.toSpliced(index, 1));
  }

  has(type: AnyType): boolean {
    return this.stackOf(type).length > 0;
  }

  *serve(message: Message): Op<void> {
    if (yield* message instanceof Request ? this.offerCall(message) : this.offer(message)) return;
    const error = new UsageError(
      `Every callback of ${message.type} returned PASS: the last one must consume the message.`,
    );
    if (message instanceof Request && !message.isAnswered) yield* message.fail(error);
    throw error;
  }

  /** True if a callback consumed it. */
  private *offer(message: Message): Op<boolean> {
    for (const callback of this.stackOf(message.type)) {
      if ((yield* finish(callback(message as never))) !== PASS) return true;
    }
    return false;
  }

  private *offerCall(request: Request): Op<boolean> {
    try {
      if (!(yield* this.offer(request))) return false;
      if (request.isAnswered) return true;
      throw new UsageError(`The callback of ${request.type} did not answer. Write: yield* request.answer(...).`);
    } catch (error) {
      // Once it is answered, there is no caller left to tell.
      if (request.isAnswered) throw error;
      yield* request.fail(error);
      return true;
    }
  }

  private stackOf(type: AnyType): readonly Callback<never>[] {
    return this.stacks.get(type) ?? [];
  }
}
