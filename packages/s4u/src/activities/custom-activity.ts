import type { Runtime } from '../run/runtime.js';
import { Activity, type ActivityOptions } from './activity.js';
import { Phase } from './phase.js';

/** How a custom activity tells that it is over. Calls after its end do nothing. */
export interface ActivityOutcome<Result> {
  /** Ends the activity successfully. A wait for the activity returns `result`. */
  finish(result: Result): void;
  /** Ends the activity in the state `FAILED`. A wait for the activity throws `error`. */
  fail(error: Error): void;
}

/** An activity of your own, such as several others in stages. Its functions are called outside any actor. */
export interface ActivityDefinition<Result> extends ActivityOptions {
  /** What it is, for errors and deadlock reports: `write of 10 bytes to /a`. */
  readonly description: string;
  /** Its size, in its own unit. 0 by default. */
  readonly amount?: number;
  /** Called when the activity starts. Keep `outcome`, and call one of its functions when the work ends. */
  start(outcome: ActivityOutcome<Result>): void;
  /** Called if the activity is cancelled after it started, for example because its actor ended. */
  cancel?(): void;
  /** Called with true when the activity or its actor is suspended, and with false when it is resumed. */
  freeze?(isFrozen: boolean): void;
  /** What it has left to do while it runs. Its whole amount by default. */
  remaining?(): number;
}

/** Lets a module's own operation be waited for, cancelled, chained and put in sets like any other. */
export class CustomActivity<Result> extends Activity<Result> {
  private outcome: Result | undefined = undefined;
  private wasFrozen = false;

  constructor(
    runtime: Runtime,
    private readonly definition: ActivityDefinition<Result>,
  ) {
    super(runtime, definition);
  }

  get kind(): 'custom' {
    return 'custom';
  }

  get amount(): number {
    return this.definition.amount ?? 0;
  }

  override get remaining(): number {
    const left = super.remaining;
    return this.phase === Phase.Started ? (this.definition.remaining?.() ?? left) : left;
  }

  override get result(): Result {
    return this.outcome as Result;
  }

  toString(): string {
    return this.definition.description;
  }

  launch(): void {
    this.startedAt = this.runtime.kernel.now;
    const finish = (result: Result): void => {
      if (!this.isOver) this.outcome = result;
      this.complete();
    };
    this.runtime.callBack(() => this.definition.start({ finish, fail: (error) => this.fail(() => error) }));
    this.updateFreeze();
  }

  override updateFreeze(): void {
    const { isFrozen } = this;
    if (this.phase !== Phase.Started || isFrozen === this.wasFrozen) return;
    this.wasFrozen = isFrozen;
    this.runtime.callBack(() => this.definition.freeze?.(isFrozen));
  }

  protected override release(): void {
    if (this.phase === Phase.Canceled && this.startedAt !== undefined)
      this.runtime.callBack(() => this.definition.cancel?.());
  }
}
