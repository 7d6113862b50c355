import type { Activity, Actor } from '@sim/s4u';
import type { Step } from './step.js';

/** A step that a thread has yet to take. */
export interface Task {
  readonly label: string;
  /** A plain call, which the actor's code has already gone past. */
  readonly isCall?: boolean;
  /** Where the program asked for it, if the execution is being told. */
  place?: string;
  /** Absent if it is always possible. */
  isEnabled?(): boolean;
  /** Does it, and notes in the step what it used. */
  run(step: Step): void;
}

/** An actor, as the checker sees it. Its `id` comes from its ancestry, as its pid may depend on the order of steps. */
export class Thread {
  /** Its plain calls, then the steps of the operation that it has yielded. */
  tasks: Task[] = [];
  /** The step that last made it ready. Absent until the step that creates it. */
  wokenAt: number | undefined = undefined;
  /** The step of its end. */
  endedAt: number | undefined = undefined;
  /** The activities that it has asked to start. */
  readonly started = new Set<Activity<unknown>>();
  /** Those of them that its end would cancel, for all that it knows. */
  readonly open = new Set<Activity<unknown>>();

  constructor(
    readonly id: number,
    readonly actor: Actor,
  ) {}

  get isEnabled(): boolean {
    const { actor, tasks } = this;
    if (tasks.length === 0 || this.wokenAt === undefined || (actor.isSuspended && actor.isAlive)) return false;
    return tasks[0].isEnabled?.() ?? true;
  }
}
