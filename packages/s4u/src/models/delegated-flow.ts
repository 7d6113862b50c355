import type { Flow } from '../activities/flow.js';
import { checkAmount } from '../core/checks.js';
import type { Host } from '../machines/host.js';
import type { Link } from '../machines/link.js';
import type { FlowControl, FlowRoute, NetworkFlow } from '../plugins/flow-simulator.js';
import type { DelegatedNetwork } from './delegated-network.js';
import { Phase } from '../activities/phase.js';

/** Joins a flow of the engine to the plugin's model that moves it. */
export class DelegatedFlow implements NetworkFlow {
  readonly bytes: number;
  readonly rate: number;
  speed = 0;
  /** The speed that listeners know, which follows `speed` once the clock has caught up with the model. */
  announcedSpeed = 0;
  control: FlowControl | undefined = undefined;
  private isFrozen = false;
  private isStopped = false;
  /** The model has ended it, and so needs no `cancel`. */
  private hasOutcome = false;

  constructor(
    private readonly network: DelegatedNetwork,
    readonly activity: Flow,
    readonly source: Host,
    readonly destination: Host,
    readonly route: FlowRoute,
    readonly returnRoute: FlowRoute | undefined,
  ) {
    this.bytes = activity.bytes;
    this.rate = activity.rateLimit;
  }

  finish(): void {
    this.hasOutcome = true;
    this.network.defer(() => this.isStopped || this.activity.complete());
  }

  fail(error: Error): void {
    this.hasOutcome = true;
    this.network.defer(() => this.isStopped || this.activity.fail(() => error));
  }

  reportSpeed(speed: number): void {
    checkAmount('The speed of a flow', speed);
    if (this.isStopped) return;
    this.speed = speed;
    if (this.network.speeds.isOn) this.network.defer(() => this.announceSpeed());
    else this.announcedSpeed = speed;
  }

  crosses(link: Link): boolean {
    return this.route.links.includes(link) || (this.returnRoute?.links.includes(link) ?? false);
  }

  remaining(): number {
    return this.control?.remaining() ?? this.bytes;
  }

  freeze(isFrozen: boolean): void {
    if (isFrozen === this.isFrozen || this.hasOutcome) return;
    this.isFrozen = isFrozen;
    this.activity.runtime.callBack(() => this.control?.freeze(isFrozen));
  }

  /** Takes it away from the model, and gives what it had left to move. */
  stop(): number {
    const left = this.activity.phase === Phase.Finished ? 0 : this.remaining();
    this.isStopped = true;
    this.network.flows.delete(this);
    if (!this.hasOutcome) this.activity.runtime.callBack(() => this.control?.cancel());
    this.speed = 0;
    this.announceSpeed();
    return left;
  }

  private announceSpeed(): void {
    const { activity, speed, announcedSpeed: previous } = this;
    this.announcedSpeed = speed;
    const { speeds } = this.network;
    if (speed !== previous && speeds.isOn) speeds.rateChanged(activity, activity.work, speed, previous);
  }
}
