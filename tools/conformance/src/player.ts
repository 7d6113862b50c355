import { SimulationError, type Activity, type Actor, type Op } from '@sim/s4u';
import { named, type Step, type Waiting } from './case.js';
import type { Play } from './play-case.js';

function isOp(outcome: unknown): outcome is Op<unknown> {
  return typeof outcome === 'object' && outcome !== null && !Array.isArray(outcome) && Symbol.iterator in outcome;
}

/** One life of one actor: it plays its steps and logs each. */
export class Player {
  /** The activities that it has kept with `as`. */
  readonly kept = new Map<string, Activity<unknown>>();
  private readonly belongings = new Map<string, Map<string, unknown>>();

  constructor(
    private readonly play: Play,
    readonly self: Actor,
  ) {}

  *playSteps(steps: readonly Step[]): Op<void> {
    for (const step of steps) {
      if (step.op === 'repeat') {
        const { times, steps: body } = step as Step & { times: number; steps: Step[] };
        for (let round = 0; round < times; round++) yield* this.playSteps(body);
      } else this.play.log(this.self.name, step.op, yield* this.playStep(step));
    }
  }

  activity(name: string): Activity<unknown> {
    return named(this.kept, name);
  }

  /** The actor's private things of one kind, such as its open files, by name. */
  own<T>(kind: string): Map<string, T> {
    if (!this.belongings.has(kind)) this.belongings.set(kind, new Map());
    return this.belongings.get(kind) as Map<string, T>;
  }

  /** Does the blocking form of an activity, or starts it and keeps it, as the step says. */
  start<T>(step: Waiting, blocking: () => Op<T>, asynchronous: () => Activity<unknown>): Op<T> | undefined {
    if (step.as === undefined) return blocking();
    this.kept.set(step.as, asynchronous());
    return undefined;
  }

  private *playStep(step: Step): Op<unknown> {
    try {
      const outcome = named(this.play.steps, step.op)(step as never, this);
      return isOp(outcome) ? yield* outcome : outcome;
    } catch (error) {
      if (error instanceof SimulationError) return { error: error.code };
      throw error;
    }
  }
}
