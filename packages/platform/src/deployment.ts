import type { Place, Properties } from './platform.js';

/** One `<actor>` of a deployment file. */
export interface DeployedActor {
  readonly host: string;
  readonly function: string;
  /** The values of its `<argument>` tags. */
  readonly args: readonly string[];
  /** Absolute dates; absent if the file gives none, or a negative one. */
  readonly startTime?: number;
  readonly killTime?: number;
  readonly autoRestart: boolean;
  readonly properties: Properties;
  readonly place?: Place;
}

/** The actors that a deployment file starts, in its order. */
export interface Deployment {
  readonly actors: readonly DeployedActor[];
}
