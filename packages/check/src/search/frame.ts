import { conflict, isSameMove, type Footprint, type Move, type Step } from '../execution/step.js';
import type { WakeupNode } from './wakeup-tree.js';

/** Of a fork with more branches than this, only the first are tried, and the search is inconclusive. */
export const WIDEST_FORK = 1000;

/** A state on the way of the current execution. */
export class Frame {
  /** The step taken from it. It is stale unless `hasStep`. */
  step!: Step;
  hasStep = false;
  /** For each thread, the index of its last step that must come before this one, this one included. */
  clock: number[] = [];
  /** The earlier steps that this one could overtake. Absent until they are worked out. */
  races: number[] | undefined = undefined;
  private foreseen: Map<string, Footprint> | undefined = undefined;

  constructor(
    readonly enabled: readonly number[],
    /** The moves that lead from here only to classes that were explored. */
    readonly sleepers: Footprint[],
    /** What is still to try from here. */
    readonly tree: WakeupNode[],
  ) {}

  setStep(step: Step): void {
    this.step = step;
    this.hasStep = true;
    this.races = this.foreseen = undefined;
  }

  /** Works a move out once, for as long as the step stays. */
  foresee(key: string, workOut: () => Footprint): Footprint {
    let move = this.foreseen?.get(key);
    if (!move) (this.foreseen ??= new Map()).set(key, (move = workOut()));
    return move;
  }

  isAsleep(move: Move): boolean {
    return this.sleepers.some((sleeper) => isSameMove(sleeper, move));
  }

  /** The sleepers that its step does not wake. */
  stillAsleep(): Footprint[] {
    const { step } = this;
    return this.sleepers.filter((sleeper) => sleeper.thread !== step.thread && !conflict(sleeper, step));
  }
}

/** A move whose effect is not known. It is only for taking: a wakeup tree that gets more plans must not hold one. */
export function unknownMove(thread: number, branches: readonly number[] = []): Footprint {
  return { thread, branches, label: undefined, accesses: [], isGlobal: true };
}

/** The branches that differ from a step's at one fork, not before `from`, and are the first at the later forks. */
export function otherBranches({ branches, widths }: Step, from = 0): number[][] {
  const others = [];
  for (let fork = widths.length - 1; fork >= from; fork--) {
    for (let branch = 0; branch < Math.min(widths[fork], WIDEST_FORK); branch++) {
      if (branch !== branches[fork]) others.push([...branches.slice(0, fork), branch]);
    }
  }
  return others;
}
