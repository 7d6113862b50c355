import type { Engine, Host } from '@sim/s4u';
import type { Context } from './communicators/context.js';
import { Endpoint } from './messages/endpoint.js';
import type { PollKind } from './messages/polling.js';
import type { Observer } from './observers/observer.js';
import { NO_OVERHEADS, parseOverhead, type Overheads } from './overheads.js';
import type { MpiSettings } from './plugin.js';
import type { Choices } from './selectors/choose.js';

/** What the ranks of one job share. */
export class JobState {
  readonly endpoints: readonly Endpoint[];
  readonly eagerBelow: number;
  readonly detachedBelow: number;
  readonly overheads: Overheads;
  readonly observers: Observer[] = [];
  isObserved = false;
  /** Communicators that some of their ranks have made, and others not yet, by what they come from and a key. */
  readonly forming = new WeakMap<object, Map<string, { context: Context; joined: Set<Endpoint> }[]>>();
  aborted: { readonly rank: number; readonly code: number } | undefined = undefined;

  readonly polls: Record<PollKind, number> = { test: 1, testany: 1, iprobe: 1 };
  /** How many ranks are polling in a blocking probe. */
  probing = 0;
  probesStarted = 0;

  hasFailures = false;
  readonly lost: Endpoint[] = [];
  isSweepDue = false;

  constructor(
    readonly engine: Engine,
    readonly settings: MpiSettings,
    readonly choices: Choices,
    /** One for each rank. */
    hosts: readonly Host[],
  ) {
    const [os, ois, or] = (['os', 'ois', 'or'] as const).map((name) => parseOverhead(settings[`smpi/${name}`]) ?? []);
    this.overheads = os.length + ois.length + or.length > 0 ? { os, ois, or } : NO_OVERHEADS;
    this.eagerBelow = settings['smpi/async-small-thresh'];
    this.detachedBelow = settings['smpi/send-is-detached-thresh'];
    this.endpoints = hosts.map((host, rank) => new Endpoint(this, rank, host));
  }

  observe(observer: Observer): void {
    this.observers.push(observer);
    this.isObserved = true;
  }
}
