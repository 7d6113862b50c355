import { checkOptions, type Properties } from '@sim/platform';
import { Exec, type ExecOptions } from '../activities/exec.js';
import { ParallelExec, type ParallelExecOptions } from '../activities/parallel-exec.js';
import { perform } from '../activities/waits.js';
import { checkFinite } from '../core/checks.js';
import type { Op, TimeoutOptions } from '../core/op.js';
import { operation } from '../core/operation.js';
import { withProperty } from '../core/properties.js';
import { Random } from '../core/random.js';
import type { Runtime } from '../run/runtime.js';
import type { Engine } from '../engine.js';
import { HostFailureError, Killed, UsageError } from '../errors.js';
import type { Logger } from '../logs/logger.js';
import type { Host } from '../machines/host.js';
import { Process } from './process.js';
import { JOIN, PAUSE, SLEEP, SLEEP_UNTIL, YIELD } from './waits.js';
import {
  TIMEOUT_KEYS,
  EXEC_KEYS,
  TIMED_PARALLEL_KEYS,
  PARALLEL_KEYS,
  TIMED_EXEC_KEYS,
  checkWaitOptions,
} from '../core/option-keys.js';

/** An actor's code: a generator function. From a deployment file, `args` is the function's name, then its arguments. */
export type ActorCode = (self: Actor, args: readonly string[]) => Op<unknown>;

/** Runs when an actor ends. `failed` is false only if its code returned. It cannot wait. */
export type ExitHook = (failed: boolean) => void;

/** How to start an actor. */
export interface SpawnOptions {
  /** If true, the actor is killed when only daemons are left. */
  readonly daemon?: boolean;
  /** If true, the actor's code starts again from the beginning each time that its host is turned on. */
  readonly autoRestart?: boolean;
  /** The date at which it is killed. */
  readonly killTime?: number;
  /** A function that runs when the actor ends. Restarted actors keep it. */
  readonly onExit?: ExitHook;
  /** Strings that the actor's code receives as its second parameter. */
  readonly args?: readonly string[];
  /** Named strings that the actor's code can read in `self.properties`. */
  readonly properties?: Properties;
}

const NO_ARGS: readonly string[] = Object.freeze([]);
const NO_PROPERTIES: Properties = Object.freeze(Object.create(null) as Properties);

/**
 * A simulated process. Its code receives it as `self`, and other actors use it to kill, suspend or join the process.
 *
 * @example
 * ```ts
 * import { loadPlatform } from '@sim/platform';
 * import { Engine } from '@sim/s4u';
 *
 * const engine = new Engine(loadPlatform('platforms/pair.xml'));
 * engine.host('alice').spawn('parent', function* (self) {
 *   const child = self.host.spawn('child', (me) => me.sleep(3));
 *   yield* child.join();
 *   console.log(child.isAlive, engine.now);
 * });
 * engine.run();
 * ```
 * ```text
 * false 3
 * ```
 */
export class Actor extends Process {
  /** The actor's unique number: 1, 2, … in order of creation. */
  readonly pid: number;
  /** The pid of the actor that created this one, or 0 if it was created outside any actor. */
  readonly parentPid: number;
  /** The strings that the actor's code received as its second parameter. */
  readonly args: readonly string[];
  /** @internal Its neighbours among its host's actors. */
  previousInQueue: Actor | undefined = undefined;
  /** @internal */
  nextInQueue: Actor | undefined = undefined;
  private daemon: boolean;
  private generator: Random | undefined = undefined;

  /** @internal */
  constructor(
    runtime: Runtime,
    /** The name shown in logs and reports. Several actors may have the same name. */
    readonly name: string,
    private place: Host,
    code: ActorCode,
    options: SpawnOptions,
  ) {
    super(runtime, code);
    this.pid = ++runtime.actorsCreated;
    this.parentPid = runtime.current?.pid ?? 0;
    this.args = options.args ?? NO_ARGS;
    if (options.properties) this.ensureExtras().properties = options.properties;
    this.daemon = options.daemon ?? false;
  }

  /** The simulation that the actor belongs to. */
  get engine(): Engine {
    return this.runtime.engine;
  }

  /** The host or virtual machine that the actor is on now. `migrate` changes it. */
  get host(): Host {
    return this.place;
  }

  /** The properties that the actor was started with, and the changes that `setProperty` has made. */
  get properties(): Properties {
    return this.extras?.properties ?? NO_PROPERTIES;
  }

  /** 0 for an actor that was spawned, 1 for the actor that a restart made from it, and so on. */
  get restartCount(): number {
    return this.extras?.restarts ?? 0;
  }

  /** The date at which it will be killed, if one is set. */
  get killTime(): number | undefined {
    return this.killDate;
  }

  /** True if the actor is killed when only daemons are left. */
  get isDaemon(): boolean {
    return this.daemon;
  }

  /** True from a `suspend` or a `pause` until the next `resume`. */
  get isSuspended(): boolean {
    return this.suspended;
  }

  /** False once it has ended or been killed. */
  get isAlive(): boolean {
    return !this.isKilled && !this.hasEnded;
  }

  /** The logger of the category `app`. Its lines show the date and the running actor. */
  get log(): Logger {
    return this.runtime.engine.log;
  }

  /** Its own stream of random numbers. */
  get random(): Random {
    return (this.generator ??= new Random(this.runtime.seed, this));
  }

  /** Waits for a simulated duration. A duration of 0 or less returns at once. */
  sleep(seconds: number): Op<void> {
    return operation(this.ownRuntime('sleep'), 'sleep', SLEEP, this, checkFinite('The duration', seconds));
  }

  /** Waits until a simulated date. A date that is not in the future returns at once. */
  sleepUntil(date: number): Op<void> {
    return operation(this.ownRuntime('sleepUntil'), 'sleepUntil', SLEEP_UNTIL, this, checkFinite('The date', date));
  }

  /** Lets the other actors that are ready go first. No time passes. */
  yield(): Op<void> {
    return operation(this.ownRuntime('yield'), 'yield', YIELD, this, undefined);
  }

  /** Suspends the caller, until someone resumes it. */
  pause(): Op<void> {
    return operation(this.ownRuntime('pause'), 'pause', PAUSE, this, undefined);
  }

  /** Computes, on the actor's host by default. At a timeout, the execution is cancelled. */
  execute(flops: number, options?: ExecOptions & TimeoutOptions): Op<void> {
    checkWaitOptions('execute', options, TIMED_EXEC_KEYS, this.runtime);
    return perform(
      'execute',
      new Exec(this.ownRuntime('execute'), flops, options?.host ?? this.place, options),
      options,
    );
  }

  /** Starts computing, and returns at once. */
  executeAsync(flops: number, options?: ExecOptions): Exec {
    checkOptions('executeAsync', options, EXEC_KEYS, this.runtime.engine);
    return new Exec(this.runtime, flops, options?.host ?? this.place, options).start();
  }

  /** Runs a parallel task, under `host/model:ptask_L07`. At a timeout, it is cancelled. */
  executeParallel(options: ParallelExecOptions & { readonly hosts: readonly Host[] } & TimeoutOptions): Op<void> {
    checkWaitOptions('executeParallel', options, TIMED_PARALLEL_KEYS, this.runtime);
    return perform('executeParallel', new ParallelExec(this.ownRuntime('executeParallel'), options), options);
  }

  /** Starts a parallel task, and returns at once. */
  executeParallelAsync(options: ParallelExecOptions & { readonly hosts: readonly Host[] }): ParallelExec {
    checkOptions('executeParallelAsync', options, PARALLEL_KEYS, this.runtime.engine);
    return new ParallelExec(this.runtime, options).start();
  }

  /** Waits for this actor to end, in any way. Gives false if the timeout came first. */
  join(options?: TimeoutOptions): Op<boolean> {
    checkWaitOptions('join', options, TIMEOUT_KEYS, this.runtime);
    return operation(this.runtime, 'join', JOIN, this, undefined, options);
  }

  /** Ends the actor at once. Its `finally` blocks and exit hooks run when the caller next yields. */
  kill(): void {
    this.runtime.act('kill', this, (actor) => actor.terminate());
  }

  /** The caller kills itself. */
  exit(): never {
    this.ownRuntime('exit');
    this.kill();
    throw new Killed(`${this} has exited.`);
  }

  /** Kills the actor, and starts another with the same name, host, code, flags and exit hooks. */
  restart(): Actor {
    const restart = { count: this.restartCount + 1, exitHooks: this.extras?.exitHooks };
    const successor = this.place.startActor(this.name, this.code, this.launchOptions(), restart);
    successor.ensureExtras().restartsWithHost = this.extras?.restartsWithHost ?? false;
    this.kill();
    return successor;
  }

  /** Freezes another actor and its activities. Its sleeps and timeouts run on. */
  suspend(): void {
    if (this.runtime.current === this) throw new UsageError('An actor suspends itself with: yield* self.pause().');
    this.runtime.act('suspend', this, (actor) => actor.setSuspended(true));
  }

  /** Lets a suspended actor and its activities continue. One call undoes any number of suspensions. */
  resume(): void {
    this.runtime.act('resume', this, (actor) => actor.setSuspended(false));
  }

  /** Moves the actor and its executions to another host, in no time. */
  migrate(host: Host): void {
    this.runtime.machines.checkHost('The new host', host);
    if (!host.isOn) throw new HostFailureError(`${this} cannot move to ${host}, which is off.`);
    this.runtime.act('change', this, () => this.moveTo(host));
  }

  /** From now on it is killed when only daemons are left. */
  daemonize(): void {
    this.runtime.act('change', this, () => {
      if (!this.daemon && this.runtime.actors.get(this.pid)) this.runtime.daemonCount++;
      this.daemon = true;
    });
  }

  /** Kills it at that date, if that is in the future. */
  setKillTime(date: number): void {
    this.armKillTimer(checkFinite('The kill time', date));
  }

  /** Each time its host is turned on, a new actor starts there, with the flags and exit hooks that this one has now. */
  setAutoRestart(): void {
    if (this.extras?.restartsWithHost) return;
    this.ensureExtras().restartsWithHost = true;
    const { name, place, code } = this;
    const [options, exitHooks] = [this.launchOptions(), this.extras?.exitHooks?.slice()];
    let count = this.restartCount;
    place.onBoot(
      () =>
        (place.startActor(name, code, options, { count: ++count, exitHooks }).ensureExtras().restartsWithHost = true),
    );
  }

  /** Sets a property of this actor alone. `undefined` removes the property. */
  setProperty(key: string, value: string | undefined): void {
    const properties = withProperty(this.properties, key, value);
    this.runtime.act('change', this, () => (this.ensureExtras().properties = properties));
  }

  /** Adds an exit hook. The last one added runs first. */
  onExit(hook: ExitHook): void {
    (this.ensureExtras().exitHooks ??= []).push(hook);
  }

  /** Tells observers, such as a trace, what the actor is doing, until the returned function is called. */
  enterState(state: string, group = 'app'): () => void {
    const { hooks } = this.runtime;
    hooks.stateEntered?.(this, state, group);
    return () => hooks.stateLeft?.(this, state, group);
  }

  override toString(): string {
    return `actor "${this.name}" (pid ${this.pid}) on ${this.place.name}`;
  }

  private launchOptions(): SpawnOptions {
    return { daemon: this.daemon, args: this.args, properties: this.properties, killTime: this.killDate };
  }

  private ownRuntime(method: string): Runtime {
    return this.runtime.current === this ? this.runtime : this.refuseCaller(method);
  }

  private refuseCaller(method: string): never {
    const caller = this.runtime.caller(method);
    throw new UsageError(`${method}() was called on ${this} by ${caller}: call it on the caller's own "self".`);
  }

  private moveTo(host: Host): void {
    const from = this.place;
    if (host === from || !this.isAlive) return;
    from.residents?.remove(this);
    host.admit(this);
    this.place = host;
    if (this.extras) this.extras.logOpening = undefined;
    this.runtime.hooks.actorMigrated?.(this, from);
    for (const activity of this.ownActivities) activity.followOwner(host);
  }
}
