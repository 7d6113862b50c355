import type { Deadlock } from '@sim/s4u';

/** One step of an execution, in words. */
export interface StepReport {
  /** From 1. It is also its place in the path. */
  readonly number: number;
  /** The actor's name, or `engine`. */
  readonly actor: string;
  /** 0 for the engine. */
  readonly pid: number;
  /** Such as `asks for mutex "fork-1"`. */
  readonly description: string;
  /** The `file:line` that asked for it. */
  readonly place?: string;
}

/** An execution that goes wrong: a counter-example. */
export interface Fault {
  /** A `failure` is a failed assertion, or any other error that nobody caught. */
  readonly kind: 'failure' | 'deadlock';
  /** What went wrong, for people. */
  readonly message: string;
  /** What was thrown, for a failure. */
  readonly error?: unknown;
  /** Who waits for what, for a deadlock. */
  readonly blocked?: Deadlock['actors'];
  /** What `replay` takes to play it again. */
  readonly path: string;
  readonly steps: readonly StepReport[];
  /**
   * The number of the step before which a correct ending exists, and after which none does; 0 if none ever does. Only the
   * first fault of a search has one, and only if it was found within the limits.
   */
  readonly criticalStep?: number;
}

/** How far a search has come. */
export interface CheckProgress {
  /** Those that reached their end. With the reduction, each is a class of its own. */
  readonly executions: number;
  /** Those stopped at the greatest depth. */
  readonly cutExecutions: number;
  /** Those given up half-way, because all their endings had been seen. */
  readonly abandonedExecutions: number;
  readonly faultyExecutions: number;
  readonly states: number;
  /** Of wall time. */
  readonly seconds: number;
}

/** What a search found. */
export interface CheckResult extends CheckProgress {
  /** The kind of the first fault. With none, `correct` only if nothing was left out. */
  readonly verdict: 'correct' | 'failure' | 'deadlock' | 'inconclusive';
  /** The search that was used. */
  readonly reduction: 'none' | 'odpor';
  /** The first 20 faults. */
  readonly faults: readonly Fault[];
  /** Why the search is not complete, in words. Empty if it is. */
  readonly reasons: readonly string[];
  /** All this, for people. */
  readonly message: string;
}

/** How a replay ended. */
export interface ReplayResult {
  /** `correct` is about this one execution. `inconclusive` means that it reached the greatest depth. */
  readonly verdict: CheckResult['verdict'];
  readonly fault?: Fault;
  readonly steps: readonly StepReport[];
  /** The ending, for people. */
  readonly message: string;
}
