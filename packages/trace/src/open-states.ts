import type { State } from './sink.js';

/** A state that something has been in. It is kept for the next time, with what its user has attached. */
export interface StateEntry<T> {
  readonly state: State;
  data: T | undefined;
  /** How many times it has been entered and not left. */
  count: number;
  /** While it is open: the open state that was entered before it. */
  below: StateEntry<T> | undefined;
  readonly nextKnown: StateEntry<T> | undefined;
}

/** The states that something is in, as a stack that lists each once however many times it was entered. */
export class OpenStates<T> {
  top: StateEntry<T> | undefined = undefined;
  private known: StateEntry<T> | undefined = undefined;
  private knownCount = 0;

  /** True if it was not yet in that state, which is then the top. */
  enter(state: State): boolean {
    const entry = this.find(state) ?? this.learn(state);
    if (entry.count++ > 0) return false;
    entry.below = this.top;
    this.top = entry;
    return true;
  }

  /** If that was the last of the state, how many others were above it; else -1. */
  leave(state: State): number {
    let above: StateEntry<T> | undefined;
    for (let entry = this.top, depth = 0; entry; above = entry, entry = entry.below, depth++) {
      if (entry.state !== state) continue;
      if (--entry.count > 0) return -1;
      if (above) above.below = entry.below;
      else this.top = entry.below;
      return depth;
    }
    return -1;
  }

  /** The open states, the top first. */
  list(): StateEntry<T>[] {
    const entries = [];
    for (let entry = this.top; entry; entry = entry.below) entries.push(entry);
    return entries;
  }

  private find(state: State): StateEntry<T> | undefined {
    let entry = this.top;
    while (entry && entry.state !== state) entry = entry.below;
    if (entry) return entry;
    for (entry = this.known; entry && entry.state !== state;) entry = entry.nextKnown;
    return entry;
  }

  /** Only the first few are kept: a program may name each of its steps. */
  private learn(state: State): StateEntry<T> {
    const entry = { state, data: undefined, count: 0, below: undefined, nextKnown: this.known };
    if (this.knownCount++ < 16) this.known = entry;
    return entry;
  }
}
