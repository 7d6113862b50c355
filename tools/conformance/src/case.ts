/** One step of an actor. Each family types the arguments of its own. */
export interface Step {
  readonly op: string;
}

/** An actor of a case. */
export interface ActorEntry {
  readonly name: string;
  readonly host: string;
  /** The virtual machine that it runs in, instead of the host. */
  readonly vm?: string;
  readonly steps: readonly Step[];
  readonly daemon?: boolean;
  readonly autoRestart?: boolean;
  readonly killTime?: number;
}

/** The keys that every case may have. */
export interface Case {
  readonly platform: string;
  readonly config?: Record<string, string | number | boolean>;
  readonly actors?: readonly ActorEntry[];
}

/** How a step that starts an activity goes on: it waits, perhaps with a timeout, or keeps the activity under a name. */
export interface Waiting {
  readonly timeout?: number;
  readonly as?: string;
}

/** Cases write "none" as a negative number, and the API leaves the option out. */
export function unlessNegative(value: number | undefined): number | undefined {
  return value !== undefined && value < 0 ? undefined : value;
}

/** Looks up something that a case has named. */
export function named<T>(things: ReadonlyMap<string, T>, name: string): T {
  const thing = things.get(name);
  if (thing === undefined) throw new Error(`The case uses "${name}", which it has not made.`);
  return thing;
}
