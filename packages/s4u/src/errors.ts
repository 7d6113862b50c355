import { InputError, SimError } from '@sim/kernel';
import type { Activity } from './activities/activity.js';
import type { Actor } from './actors/actor.js';

/** Something went wrong in the simulated world. An actor may catch it and go on. */
export abstract class SimulationError extends SimError {
  /** A short, stable name, such as `Timeout`. */
  abstract readonly code: string;
  /** The activity that it is about, if any. */
  activity?: Activity<unknown>;
}

/** A wait reached its timeout. */
export class TimeoutError extends SimulationError {
  readonly code = 'Timeout';
}

/** A host that was needed is off. */
export class HostFailureError extends SimulationError {
  readonly code = 'HostFailure';
}

/** A message or a transfer lost a link, a host or its other side. */
export class NetworkFailureError extends SimulationError {
  readonly code = 'NetworkFailure';
}

/** A disk that was needed is off. */
export class StorageFailureError extends SimulationError {
  readonly code = 'StorageFailure';
}

/** A virtual machine cannot do what was asked in its present state. */
export class VmFailureError extends SimulationError {
  readonly code = 'VmFailure';
}

/** The activity was cancelled. */
export class CanceledError extends SimulationError {
  readonly code = 'Canceled';
}

/** The program misuses the API. */
export class UsageError extends SimError {}

/** A setting or a log option is wrong. */
export class ConfigError extends InputError {}

/** An actor did not catch an error, which is the `cause`. It comes out of `run()` or `step()`. */
export class ActorError extends SimError {
  constructor(
    readonly actor: Actor,
    /** The simulated date. */
    readonly time: number,
    cause: unknown,
  ) {
    super(`${actor} failed at ${time} s: ${String(cause)}`, { cause });
    // The engine's own frames would tell the user nothing.
    const frames = (cause as Partial<Error> | undefined)?.stack?.match(/^\s+at .*/gm);
    if (frames) this.stack = [`${this.name}: ${this.message}`, ...frames].join('\n');
  }
}

/** Unwinds an actor that a call of its own has killed. Catching it does not save the actor. */
export class Killed extends SimError {}
