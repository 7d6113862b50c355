export { InputError, SimError, type CapacityFunction, type Demand, type SharingRule } from '@sim/kernel';
export { checkOptions, type OptionKeys } from '@sim/platform';
export { ActivitySet, testAny, waitAll, waitAny } from './activities/activity-set.js';
export { Activity } from './activities/activity.js';
export type { ActivityKind, ActivityOptions, ResourceUse } from './activities/activity.js';
export type { ActivityState } from './activities/phase.js';
export type { AnyActivity } from './activities/any-activity.js';
export type { ActivityDefinition, ActivityOutcome } from './activities/custom-activity.js';
export { Exec, type ExecOptions } from './activities/exec.js';
export type { Flow, FlowOptions } from './activities/flow.js';
export { Io, type IoOptions } from './activities/io.js';
export { ParallelExec, type ParallelExecOptions } from './activities/parallel-exec.js';
export { Transfer, type TransferOptions } from './activities/transfer.js';
export { Actor, type ActorCode, type ExitHook, type SpawnOptions } from './actors/actor.js';
export type { SchedulerControls } from './run/controls.js';
export type { EngineEvents } from './core/hooks.js';
export type { Op, Suspension, TimeoutOptions } from './core/op.js';
export type { Random } from './core/random.js';
export type { BlockedActor, Deadlock, RunOptions, RunResult } from './core/run-result.js';
export type { TimerOptions } from './run/timer.js';
export type { SpeedChange } from './run/speed-change.js';
export type { ActionKind, Effect, Request, RequestKind, Scheduler } from './core/scheduler.js';
export { Engine, type EngineOptions, type EngineStatistics, type SyncOptions } from './engine.js';
export {
  ActorError,
  CanceledError,
  ConfigError,
  HostFailureError,
  NetworkFailureError,
  SimulationError,
  StorageFailureError,
  TimeoutError,
  UsageError,
  VmFailureError,
} from './errors.js';
export type { Logger, LogLevel, LogMessage, LogRecord } from './logs/logger.js';
export { Disk, type DiskCapacity } from './machines/disk.js';
export { Host } from './machines/host.js';
export { Link } from './machines/link.js';
export { migrationInMiB, type MigrationOptions } from './machines/vm-migration.js';
export { Vm, type VmOptions, type VmState } from './machines/vm.js';
export type { Channel } from './messaging/channel.js';
export { Mailbox } from './messaging/mailbox.js';
export { MessageQueue } from './messaging/message-queue.js';
export { Receive, Send, type Filter, type GetOptions, type PutOptions } from './messaging/message.js';
export type { TransferExplanation } from './models/explain.js';
export type { FlowDescription, NetworkFactors } from './models/network.js';
export type { NetworkFigures } from './models/network-figures.js';
export type { FlowControl, FlowRoute, FlowSimulator, NetworkContext, NetworkFlow } from './plugins/flow-simulator.js';
export type { FlowModel, Plugin, SettingsSchema, SharingModel } from './plugins/plugin.js';
export { parseConfig } from './settings/resolve.js';
export { HOST_MODELS, NETWORK_MODELS, type Config, type FactorList, type Settings } from './settings/settings.js';
export { Barrier } from './sync/barrier.js';
export { ConditionVariable } from './sync/condition-variable.js';
export { Mutex } from './sync/mutex.js';
export { Semaphore } from './sync/semaphore.js';
