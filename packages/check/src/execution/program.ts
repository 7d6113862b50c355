import type { Platform } from '@sim/platform';
import type { Engine, EngineOptions } from '@sim/s4u';
import { Names } from './names.js';

/**
 * Starts the actors on a new engine, and does not run it. It is called for each execution, so it must make all its state
 * anew. If it returns a function, that is called after each execution that ends well, and may assert.
 */
export type Application = (engine: Engine) => unknown;

/** What all the executions of one check share. */
export class Program {
  readonly threads = new Names(['set-up', 'engine']);
  readonly objects = new Names(['pids']);
  /** The threads seen to create an actor, or to disrupt all others, in a step that did not show it before it was taken. */
  readonly fickle = new Set<number>();
  /** One execution can call for many probes: this may throw, to stop among them. */
  beforeProbe = (): void => {};

  constructor(
    readonly platform: Platform,
    readonly application: Application,
    readonly engineOptions: EngineOptions,
    readonly maxDepth: number,
  ) {}
}
