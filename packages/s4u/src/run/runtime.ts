import { Kernel, type WorkOwner } from '@sim/kernel';
import type { Platform } from '@sim/platform';
import type { Activity } from '../activities/activity.js';
import type { Actor } from '../actors/actor.js';
import { ActorTable } from '../actors/actor-table.js';
import type { Engine, EngineOptions } from '../engine.js';
import { Killed, UsageError } from '../errors.js';
import { Logs } from '../logs/logs.js';
import type { Disk } from '../machines/disk.js';
import type { Host } from '../machines/host.js';
import type { Link } from '../machines/link.js';
import { Machines, type ResourceLabel } from '../machines/machines.js';
import { chooseModels, type Models } from '../models/models.js';
import { checkPlugins } from '../plugins/check-plugins.js';
import type { Plugin } from '../plugins/plugin.js';
import { resolveSettings, type ResolvedSettings } from '../settings/resolve.js';
import { checkCount } from '../core/checks.js';
import { SchedulerControls } from './controls.js';
import { silentHooks } from '../core/hooks.js';
import { RoundRobin } from './round-robin.js';
import type { ActionKind, Effect, Scheduler } from '../core/scheduler.js';

/** What has a work in the kernel. */
export interface Consumer extends WorkOwner {
  /** Something that it uses was turned off. */
  lose(resource: Host | Link | Disk): void;
  /** A figure of something that it uses has changed. */
  retune(resource: Host | Link): void;
  /** The run's first host is going off: from now on, be in the lists of the hosts that you depend on. */
  expectFailures?(): void;
}

// Errors are made apart from the hot functions, which V8 inlines only while they are small.
function refuseOutsideActor(name: string): never {
  throw new UsageError(`${name}() is for an actor to yield*, but no actor is running. Call it inside an actor.`);
}

function stopKilled(caller: Actor): never {
  throw new Killed(`${caller} was killed.`);
}

/** The state that all the objects of one engine share. */
export class Runtime {
  /** The actor whose code is running. */
  current: Actor | undefined = undefined;
  /**
   * The kernel's date, for activities to keep. A field that has held `undefined` keeps its number in a box, which all the
   * activities of one date then share instead of allocating one each.
   */
  date: number | undefined = undefined;
  readonly hooks = silentHooks();
  readonly seed: number;
  readonly logs: Logs;
  readonly plugins: readonly Plugin[];
  readonly settings: ResolvedSettings;
  readonly models: Models;
  readonly kernel: Kernel<Consumer, ResourceLabel>;
  readonly machines: Machines;
  readonly scheduler: Scheduler;
  readonly hasCustomScheduler: boolean;

  readonly actors = new ActorTable();
  daemonCount = 0;
  /** Until this is set, nobody needs to look at an activity's owner, which is seldom in cache. */
  hasSuspendedActors = false;
  actorsCreated = 0;
  activitiesStarted = 0;
  /** How many errors waits have thrown. */
  errorsThrown = 0;
  readonly vetoed = new Set<Activity<unknown>>();
  /** Finished activities whose successors are still to be tried. */
  readonly finishedPredecessors: Activity<unknown>[] = [];
  private hasBegun = false;

  constructor(
    readonly engine: Engine,
    readonly platform: Platform,
    options: EngineOptions,
  ) {
    this.date = 0;
    this.seed = checkCount('The seed', options.seed ?? 5489, 0);
    this.logs = new Logs(this, options.log ?? [], options.logOutput);
    this.plugins = checkPlugins(options.plugins ?? []);
    this.settings = resolveSettings(options.config ?? {}, platform.config, this.plugins);
    for (const { message, place } of [...platform.warnings, ...this.settings.warnings]) {
      this.logs.warn(place ? `${place.file}:${place.line}: ${message}` : message);
    }
    this.models = chooseModels(this);
    const precision = this.settings.values['precision/timing'];
    this.kernel = new Kernel({ precision, seed: this.seed, rule: this.models.rule });
    this.machines = new Machines(this);
    this.hasCustomScheduler = options.scheduler !== undefined;
    this.scheduler = (options.scheduler ?? ((controls) => new RoundRobin(controls)))(new SchedulerControls(this));
  }

  /** The running actor, for an operation that only an actor can do. */
  caller(name: string): Actor {
    return this.current ?? refuseOutsideActor(name);
  }

  /** Makes a plain call. If that kills the caller, it does not return. */
  act<Target>(kind: ActionKind, target: Target, effect: Effect<Target>): void {
    const caller = this.current;
    const wasAlive = caller !== undefined && !caller.isKilled;
    this.scheduler.act(kind, target, effect, caller);
    if (wasAlive && caller.isKilled) stopKilled(caller);
  }

  /** Tells the scheduler of an object that no name identifies. */
  announce<T extends { readonly name: string }>(object: T): T {
    this.scheduler.created(object);
    return object;
  }

  /** Applies the profile events of date 0, before anything starts. The constructor would be too early for listeners. */
  applyFirstProfiles(): void {
    if (this.hasBegun) return;
    this.hasBegun = true;
    this.kernel.applyProfiles();
  }

  /** Calls users' code outside any actor. */
  callBack<Argument>(callback: (argument: Argument) => void, argument?: Argument): void {
    const { current } = this;
    this.current = undefined;
    try {
      callback(argument as Argument);
    } finally {
      this.current = current;
    }
  }
}
