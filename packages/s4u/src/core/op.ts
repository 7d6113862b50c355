declare const brand: unique symbol;

/** What an actor's generator hands to the engine while it waits. Only operations make one. */
export interface Suspension {
  readonly [brand]: true;
}

/** Something for an actor to `yield*`, which gives a `T`. It is also the return type of an actor's own generators. */
export interface Op<T> {
  [Symbol.iterator](): Iterator<Suspension, T, unknown>;
}

/** A limit on a wait. */
export interface TimeoutOptions {
  /** In seconds. Leave it out to wait for ever; 0 polls. */
  readonly timeout?: number;
}

export const SUSPENSION = {} as Suspension;
