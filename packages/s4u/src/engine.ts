import { checkOptions, type Deployment, type Platform, type Properties, type ZoneSpec } from '@sim/platform';
import type { Activity } from './activities/activity.js';
import { CustomActivity, type ActivityDefinition } from './activities/custom-activity.js';
import { Exec, type ExecOptions } from './activities/exec.js';
import { Io, type IoOptions } from './activities/io.js';
import { ParallelExec, type ParallelExecOptions } from './activities/parallel-exec.js';
import { Transfer, type TransferOptions } from './activities/transfer.js';
import type { Actor, ActorCode } from './actors/actor.js';
import { deploy } from './actors/spawn.js';
import { checkCount, refuse } from './core/checks.js';
import { compose } from './core/compose.js';
import type { SchedulerControls } from './run/controls.js';
import { Listeners, type EngineEvents } from './core/hooks.js';
import { MainLoop } from './run/main-loop.js';
import { withProperty } from './core/properties.js';
import type { Op } from './core/op.js';
import { Random } from './core/random.js';
import type { RunOptions, RunResult } from './core/run-result.js';
import { setTimer, type TimerOptions } from './run/timer.js';
import { Runtime } from './run/runtime.js';
import type { Scheduler } from './core/scheduler.js';
import { SpeedObserver } from './run/speed-observer.js';
import { ConfigError } from './errors.js';
import type { Logger } from './logs/logger.js';
import type { Disk } from './machines/disk.js';
import type { Host } from './machines/host.js';
import type { Link } from './machines/link.js';
import { Vm, type VmOptions } from './machines/vm.js';
import { Mailbox } from './messaging/mailbox.js';
import { MessageQueue } from './messaging/message-queue.js';
import { explainTransfer, type TransferExplanation } from './models/explain.js';
import type { NetworkFactors } from './models/network.js';
import type { Plugin } from './plugins/plugin.js';
import { settingsOf } from './settings/resolve.js';
import type { Config, Settings } from './settings/settings.js';
import { Barrier } from './sync/barrier.js';
import { ConditionVariable } from './sync/condition-variable.js';
import { Mutex } from './sync/mutex.js';
import { Semaphore } from './sync/semaphore.js';
import {
  DEFINITION_KEYS,
  ENGINE_KEYS,
  EXEC_KEYS,
  PARALLEL_KEYS,
  UNSTARTED_IO_KEYS,
  UNSTARTED_TRANSFER_KEYS,
  VM_KEYS,
} from './core/option-keys.js';

/** How to set an engine up. */
export interface EngineOptions {
  /** The seed of every random draw, by actors and by stochastic profiles. The default is 5489. */
  readonly seed?: number;
  /** Settings such as `{ 'network/model': 'CM02' }`. They override the platform's `<config>`. */
  readonly config?: Config;
  /** Plugins that add settings and network models to this engine. */
  readonly plugins?: readonly Plugin[];
  /** Log options, written as for `--log=`, such as `root.threshold:debug`. */
  readonly log?: string | readonly string[];
  /** Takes the log text that would go to standard error. */
  readonly logOutput?: (text: string) => void;
  /** Replaces the order in which actors take their steps, as a model checker does. */
  readonly scheduler?: (controls: SchedulerControls) => Scheduler;
}

/** Counts of what an engine has done, and of what it still holds. */
export interface EngineStatistics {
  /** The number of actors created since the start, including those that have ended. */
  readonly actorsCreated: number;
  /** The number of activities started so far. The two sides of a message count as two. */
  readonly activitiesStarted: number;
  /** The number of actors that have not ended yet. */
  readonly livingActors: number;
  /** Activities that hold a place in the sharing of hosts, links and disks. */
  readonly activitiesUnderWay: number;
  /** The number of timers that have yet to fire, such as sleeps and timeouts. */
  readonly pendingTimers: number;
}

/** The options that all synchronisation objects take. */
export interface SyncOptions {
  /** The name shown in deadlock reports. The default is a number, such as `#1`. */
  readonly name?: string;
}

/**
 * One simulation. An engine holds all its state, so any number of engines can live in a process and share a platform.
 *
 * @example
 * ```ts
 * import { loadPlatform } from '@sim/platform';
 * import { Engine } from '@sim/s4u';
 * const engine = new Engine(loadPlatform('platforms/pair.xml'));
 * engine.host('bob').spawn('worker', (self) => self.execute(4e9));
 * console.log(engine.run().time);
 * ```
 * ```text
 * 2
 * ```
 */
export class Engine {
  /** The logger of the category `app`, which is also each actor's `log`. */
  readonly log: Logger;
  private readonly runtime: Runtime;
  private readonly listeners: Listeners;
  private readonly speeds: SpeedObserver;
  private readonly loop: MainLoop;
  private readonly mailboxes = new Map<string, Mailbox<unknown>>();
  private readonly queues = new Map<string, MessageQueue<unknown>>();
  private readonly changedZones = new Map<ZoneSpec, Properties>();
  private syncCount = 0;
  private generator: Random | undefined = undefined;
  private allHosts: readonly Host[] | undefined = undefined;

  constructor(
    /** The description of the machines. A run never changes it. */
    readonly platform: Platform,
    options: EngineOptions = {},
  ) {
    if (typeof platform?.traceRoute !== 'function') {
      refuse('The first argument of new Engine()', platform, 'a platform, as loadPlatform(file) gives');
    }
    this.runtime = new Runtime(this, platform, options);
    this.listeners = new Listeners(this.runtime);
    this.speeds = new SpeedObserver(this.runtime);
    this.loop = new MainLoop(this.runtime, this.speeds);
    this.log = this.logger('app');
    checkOptions('new Engine', options, ENGINE_KEYS, this);
    this.runtime.machines.playProfiles();
    this.runtime.models.delegated?.create(this.speeds);
    for (const plugin of this.runtime.plugins) plugin.attach?.(this, this.settingsOf(plugin));
  }

  /** The simulated date, in seconds. */
  get now(): number {
    return this.runtime.kernel.now;
  }

  /** The seed from which all random draws of this run derive. */
  get seed(): number {
    return this.runtime.seed;
  }

  /** The validated settings, merged from the `config` option, the platform and the defaults. */
  get settings(): Settings {
    return this.runtime.settings.values;
  }

  /** The plugins that were given to the constructor. */
  get plugins(): readonly Plugin[] {
    return this.runtime.plugins;
  }

  /** The values of a plugin's settings, as its schema gives them. */
  settingsOf<Values>(plugin: Plugin<Values>): Values {
    return settingsOf(this.runtime.settings, plugin);
  }

  /** Random numbers for code outside actors. */
  get random(): Random {
    return (this.generator ??= new Random(this.seed, undefined));
  }

  /** Every host, by name in code-point order (`n10` before `n2`). This creates an object for each host. */
  get hosts(): readonly Host[] {
    return (this.allHosts ??= Object.freeze(this.platform.hosts().map((spec) => this.runtime.machines.host(spec))));
  }

  /** Every link, zone by zone. This creates an object for each link. */
  get links(): readonly Link[] {
    return this.platform.links().map(({ id }) => this.runtime.machines.link(id));
  }

  /** The hosts whose objects were created so far. Any other host is idle, and as the platform declares it. */
  get liveHosts(): readonly Host[] {
    return this.runtime.machines.hosts.values();
  }

  /** The links that were asked for or changed so far. Any other link is as the platform declares it. */
  get liveLinks(): readonly Link[] {
    return this.runtime.machines.links.values();
  }

  /** The virtual machines that are not destroyed, in order of creation. */
  get vms(): readonly Vm[] {
    return [...this.runtime.machines.vms.values()];
  }

  /** The living actors, by pid. */
  get actors(): readonly Actor[] {
    return [...this.runtime.actors.values()].filter((actor) => actor.isAlive);
  }

  /** The actor whose code is running, if any. */
  get currentActor(): Actor | undefined {
    return this.runtime.current;
  }

  /** True if the network model counts the bytes on links itself. `link.load` is then not the sum of the flows' speeds. */
  get measuresLinkLoads(): boolean {
    return this.runtime.models.delegated?.measuresLoads ?? false;
  }

  /** A snapshot of the engine's counters of actors, activities and timers. */
  get statistics(): EngineStatistics {
    const { actorsCreated, activitiesStarted, actors, kernel } = this.runtime;
    const { works: activitiesUnderWay, timers: pendingTimers } = kernel.pending;
    return { actorsCreated, activitiesStarted, livingActors: actors.size, activitiesUnderWay, pendingTimers };
  }

  /** Runs until nothing is left to do, or until `options` pause it. An actor's uncaught error is an `ActorError`. */
  run(options: RunOptions = {}): RunResult {
    if (typeof options !== 'object') refuse('The argument of run()', options, 'an object, such as { until: 10 }');
    checkOptions('run', options, { until: true, stopOnVeto: true }, this);
    return this.loop.run(options);
  }

  /** Simulates the next date at which something happens. Returns false at the end; `run()` then has the result. */
  step(): boolean {
    return this.loop.step();
  }

  /** The physical host that has this name. An unknown name is an error. */
  host(name: string): Host {
    return this.runtime.machines.host(this.platform.host(name));
  }

  /** The link that has this name. The halves of a split-duplex link are named `NAME_UP` and `NAME_DOWN`. */
  link(name: string): Link {
    return this.runtime.machines.link(this.platform.link(name).id);
  }

  /** The living actor that has this pid, if there is one. */
  findActor(pid: number): Actor | undefined {
    const actor = this.runtime.actors.get(checkCount('The pid', pid, 0));
    return actor?.isAlive ? actor : undefined;
  }

  /** A zone's properties in this run. `zone.properties` stays as declared, because engines share their platform's zones. */
  zoneProperties(zone: ZoneSpec | string): Properties {
    const spec = this.zoneOf(zone);
    return this.changedZones.get(spec) ?? spec.properties;
  }

  /** Sets a property of a zone for this engine alone. `undefined` removes the property. */
  setZoneProperty(zone: ZoneSpec | string, key: string, value: string | undefined): void {
    const spec = this.zoneOf(zone);
    const properties = withProperty(this.zoneProperties(spec), key, value);
    this.runtime.act('change', `zone "${spec.name}"`, () => this.changedZones.set(spec, properties));
  }

  /** The links from one host to another, and the sum of their current latencies. */
  route(
    source: Host,
    destination: Host,
  ): {
    /** The links, in the order in which a message crosses them. */
    readonly links: readonly Link[];
    /** In seconds, without the model's latency factor. */
    readonly latency: number;
  } {
    return this.runtime.models.network.routeBetween(...this.checkEnds(source, destination));
  }

  /** How long a transfer would take if it started now and were alone, and why. */
  explainTransfer(source: Host, destination: Host, bytes: number): TransferExplanation {
    this.runtime.applyFirstProfiles();
    return explainTransfer(...this.checkEnds(source, destination), bytes);
  }

  /** Replaces the network model's factors with functions of the flow. */
  setNetworkFactors(factors: NetworkFactors): void {
    checkOptions('setNetworkFactors', factors, { latency: true, bandwidth: true }, this);
    const { settings, models } = this.runtime;
    models.delegated?.refuse('factor functions');
    for (const kind of ['latency', 'bandwidth'] as const) {
      const key = `network/${kind}-factor` as const;
      if (factors[kind] && settings.given.has(key))
        throw new ConfigError(`Give a ${kind} function or ${key}, not both.`);
    }
    models.network.factors = { ...models.network.factors, ...factors };
  }

  /** Makes a virtual machine on a physical host. Call its `start()` next. */
  createVm(name: string, host: Host, options: VmOptions = {}): Vm {
    checkOptions('createVm', options, VM_KEYS, this);
    return new Vm(name, this.runtime.machines.checkHost('The host', host), options);
  }

  /** Starts the actors of a deployment file, each with the function of its name, or else with `fallback`. */
  deploy(
    deployment: Deployment,
    functions: Readonly<Record<string, ActorCode>>,
    options: { readonly fallback?: ActorCode } = {},
  ): void {
    checkOptions('deploy', options, { fallback: true }, this);
    deploy(this.runtime, deployment, functions, options.fallback);
  }

  /** Kills every actor but the caller. */
  killAll(): void {
    for (const actor of this.actors) if (actor !== this.runtime.current) actor.kill();
  }

  /** The mailbox of that name, created on first use. With no name, a new one that only its holders know. */
  mailbox<T = unknown>(name?: string): Mailbox<T> {
    if (name === undefined) return this.runtime.announce(new Mailbox<T>(this.runtime, this.syncName({})));
    let mailbox = this.mailboxes.get(name);
    if (!mailbox) this.mailboxes.set(name, (mailbox = new Mailbox(this.runtime, name)));
    return mailbox as Mailbox<T>;
  }

  /** The message queue of that name, created on first use. Queues and mailboxes do not share names. */
  messageQueue<T = unknown>(name?: string): MessageQueue<T> {
    if (name === undefined) return this.runtime.announce(new MessageQueue<T>(this.runtime, this.syncName({})));
    let queue = this.queues.get(name);
    if (!queue) this.queues.set(name, (queue = new MessageQueue(this.runtime, name)));
    return queue as MessageQueue<T>;
  }

  /** Creates an unlocked mutex. The owner of a `recursive` mutex may lock it again. */
  mutex(options: SyncOptions & { readonly recursive?: boolean } = {}): Mutex {
    checkOptions('mutex', options, { name: true, recursive: true }, this);
    return new Mutex(this.runtime, this.syncName(options), options.recursive ?? false);
  }

  /** Creates a semaphore that starts with this number of free tokens. */
  semaphore(tokens: number, options: SyncOptions = {}): Semaphore {
    checkOptions('semaphore', options, { name: true }, this);
    return new Semaphore(this.runtime, this.syncName(options), checkCount('The number of tokens', tokens, 0));
  }

  /** Creates a barrier that blocks actors until `size` of them have arrived. */
  barrier(size: number, options: SyncOptions = {}): Barrier {
    checkOptions('barrier', options, { name: true }, this);
    return new Barrier(this.runtime, this.syncName(options), checkCount("A barrier's size", size, 1));
  }

  /** Creates a condition variable, on which actors wait until another actor notifies them. */
  conditionVariable(options: SyncOptions = {}): ConditionVariable {
    checkOptions('conditionVariable', options, { name: true }, this);
    return new ConditionVariable(this.runtime, this.syncName(options));
  }

  /** Creates an execution without starting it, as a task of a graph. Its host can be given later. */
  createExec(flops: number, options: ExecOptions = {}): Exec {
    checkOptions('createExec', options, EXEC_KEYS, this);
    return new Exec(this.runtime, flops, options.host, options);
  }

  /** Creates a parallel task without starting it. Its hosts can be given later. */
  createParallelExec(options: ParallelExecOptions): ParallelExec {
    checkOptions('createParallelExec', options, PARALLEL_KEYS, this);
    return new ParallelExec(this.runtime, options);
  }

  /** Creates a transfer without starting it. Its source and destination can be given later. */
  createTransfer(
    bytes: number,
    options: TransferOptions & { readonly from?: Host; readonly to?: Host } = {},
  ): Transfer {
    checkOptions('createTransfer', options, UNSTARTED_TRANSFER_KEYS, this);
    const { from, to } = options;
    if (from !== undefined) this.runtime.machines.checkHost('The source', from);
    if (to !== undefined) this.runtime.machines.checkHost('The destination', to);
    return new Transfer(this.runtime, bytes, from, to, options);
  }

  /** Creates a disk operation without starting it. Its disk can be given later. */
  createIo(kind: 'read' | 'write', bytes: number, options: IoOptions & { readonly disk?: Disk } = {}): Io {
    checkOptions('createIo', options, UNSTARTED_IO_KEYS, this);
    if (kind !== 'read' && kind !== 'write') refuse('The kind', kind, '"read" or "write"');
    const disk = options.disk && this.runtime.machines.checkDisk('The disk', options.disk);
    return new Io(this.runtime, kind, bytes, disk, options);
  }

  /** Creates an activity whose behaviour you define, without starting it. */
  createActivity<Result = void>(definition: ActivityDefinition<Result>): Activity<Result> {
    // An instance of a class has fields of its own.
    if (definition.constructor?.name === 'Object') checkOptions('createActivity', definition, DEFINITION_KEYS, this);
    return new CustomActivity(this.runtime, definition);
  }

  /** Wraps a module's generator, so that a caller who forgets `yield*` gets an error that gives this name. */
  operation<T>(name: string, steps: Op<T>): Op<T> {
    return compose(this.runtime, name, steps);
  }

  /** Calls `callback` at a date, outside any actor. Returns a function that cancels the call. */
  at(date: number, callback: () => void, options?: TimerOptions): () => void {
    return setTimer(this.runtime, date, callback, options);
  }

  /** Listens to an event, until the returned function is called. */
  on<Name extends keyof EngineEvents>(event: Name, listener: EngineEvents[Name]): () => void {
    const isOfSpeeds = event === 'activitySpeed' || event === 'activityLoad';
    if (isOfSpeeds || event === 'loadChanged') this.speeds.turnOn('all');
    if (event === 'hostLoadChanged') this.speeds.turnOn('hosts');
    if (isOfSpeeds) this.speeds.catchUp({ [event]: listener });
    return this.listeners.add(event, listener);
  }

  /** The logger of a category. `a/b` takes its settings from `a`, and `a` from `root`. */
  logger(category: string): Logger {
    return this.runtime.logs.logger(category);
  }

  private zoneOf(zone: ZoneSpec | string): ZoneSpec {
    const { platform } = this;
    if (typeof zone === 'string') return zone === platform.root.name ? platform.root : platform.zone(zone);
    return zone?.routing ? zone : refuse('The zone', zone, 'a zone, such as host.zone, or its name');
  }

  private checkEnds(source: Host, destination: Host): [Host, Host] {
    const { machines } = this.runtime;
    return [machines.checkHost('The source', source), machines.checkHost('The destination', destination)];
  }

  private syncName({ name }: SyncOptions): string {
    return name ?? `#${++this.syncCount}`;
  }
}
