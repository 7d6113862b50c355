import type { Engine } from '@sim/s4u';
import type { Command } from 'commander';
import type { SimulationFlags } from '../options.js';
import type { Summary } from '../simulation/summary.js';

/** Called once the run is over, even if it failed. It may add to the summary. */
export type Finish = (summary: Summary) => void | Promise<void>;

/** A feature of every simulating command. Its file loads at each start: import what is heavy inside `attach`. */
export interface Observer<Flags = unknown> {
  addOptions(command: Command): void;
  /** Called before any actor exists. Gives nothing if this run does not ask for the feature. */
  attach(engine: Engine, flags: SimulationFlags & Flags): Promise<Finish | undefined>;
}
