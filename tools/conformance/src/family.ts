import type { Play } from './play-case.js';
import type { Player } from './player.js';

/** Plays one step, and gives its value: at once, or as an operation to `yield*`. Its first parameter types the step. */
export type StepFunction = (step: never, player: Player) => unknown;

/** What one family of cases adds to the player. */
export interface Family {
  readonly steps: Readonly<Record<string, StepFunction>>;
  /** The keys that it adds to the result, after the run. */
  report?(): object;
}

/** Called once for each case, after the engine is made and before the actors are: it applies the family's keys. */
export type FamilySetUp = (play: Play) => Family;
