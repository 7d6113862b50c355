import { Line } from '../core/line.js';
import type { Operation } from '../core/operation.js';
import type { Runtime } from '../core/runtime.js';

/** What all synchronisation objects have: a name, and a first-come, first-served line. They take no time. */
export abstract class WaitingRoom {
  /** @internal */
  readonly line = new Line<Operation>();

  /** @internal */
  constructor(
    /** @internal */
    readonly runtime: Runtime,
    /** As given, or else its number among the engine's synchronisation objects. */
    readonly name: string,
  ) {
    runtime.announce(this);
  }
}

export function leaveLine(waiter: Operation<WaitingRoom>): void {
  waiter.target.line.remove(waiter);
}
