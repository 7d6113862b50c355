import type { Actor } from '../actors/actor.js';
import type { SchedulerControls } from './controls.js';
import type { Operation } from '../core/operation.js';
import type { ActionKind, Effect, Request, Scheduler } from '../core/scheduler.js';

/** The ordinary scheduler: actors run in the order in which they became ready, and plain calls act at once. */
export class RoundRobin implements Scheduler {
  private readonly victims: Actor[] = [];
  // A ring whose length is a power of two. Emptying and refilling an array would allocate at each event.
  private ring = new Array<Actor | undefined>(64).fill(undefined);
  private head = 0;
  private size = 0;

  constructor(private readonly controls: SchedulerControls) {}

  ready(actor: Actor): void {
    if (this.size === this.ring.length) this.grow();
    this.ring[(this.head + this.size++) & (this.ring.length - 1)] = actor;
  }

  doomed(actor: Actor): void {
    this.victims.push(actor);
  }

  request(request: Request): boolean {
    const { actor } = request;
    // Another scheduler may keep requests to tell them apart later, so reusing them is this one's choice.
    if (actor.spare !== request) actor.spare = request as Operation;
    if (!request.begin()) return false;
    // Going straight on is the same as a turn in an empty queue, but a daemon must leave a chance to be reaped.
    if (this.size === 0 && this.victims.length === 0 && !actor.isDaemon && !actor.isSuspended) return true;
    this.ready(actor);
    return false;
  }

  act<Target>(_kind: ActionKind, target: Target, effect: Effect<Target>, caller: Actor | undefined): void {
    effect(target, caller);
  }

  choose(_actor: Actor, _min: number, _max: number, drawn: number): number {
    return drawn;
  }

  peek(): void {}

  created(): void {}

  /** @noinline */
  run(): void {
    const { controls, victims } = this;
    do {
      for (let turns = this.size; turns > 0; turns--) {
        if (victims.length > 0) this.bury();
        const actor = this.ring[this.head] as Actor;
        this.ring[this.head] = undefined;
        this.head = (this.head + 1) & (this.ring.length - 1);
        this.size--;
        controls.proceed(actor);
      }
      if (victims.length > 0) this.bury();
      controls.reapDaemons();
    } while (this.size > 0 || victims.length > 0);
  }

  private bury(): void {
    // If one throws, the list stays for the next run, where those that have ended do nothing.
    for (const victim of this.victims) this.controls.proceed(victim);
    this.victims.length = 0;
  }

  private grow(): void {
    const { ring, head } = this;
    this.ring = ring.slice(head).concat(ring.slice(0, head), new Array<undefined>(ring.length).fill(undefined));
    this.head = 0;
  }
}
