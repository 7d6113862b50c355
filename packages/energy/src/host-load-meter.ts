import { Exec, ParallelExec, Vm, type Activity, type Engine, type Host } from '@sim/s4u';
import { Integral } from './integral.js';
import { checkHost, watchHosts } from './watch.js';

/** What is integrated for one host. */
class Account {
  readonly flops: Integral;
  readonly capacity: Integral;
  readonly idle: Integral;
  idleBeforeReset = 0;
  /** How many executions progress. With none, the sum of their speeds is 0 exactly, whatever the rounding. */
  executions = 0;

  constructor(start: number, { spec }: Host) {
    this.flops = new Integral(start);
    this.capacity = new Integral(start, spec.cores * spec.speeds[spec.pstate]);
    this.idle = new Integral(start, 1);
  }

  addSpeed(now: number, speed: number, executions: number): void {
    this.executions += executions;
    this.flops.set(now, this.executions === 0 ? 0 : this.flops.level + speed);
  }
}

/** Measures how much hosts compute. Each figure is since the host's last reset, or since the meter was made. */
export class HostLoadMeter {
  private readonly start: number;
  /** A virtual machine has one too, so that its executions can follow it to another host. */
  private readonly accounts = new WeakMap<Host, Account>();

  constructor(private readonly engine: Engine) {
    this.start = engine.now;
    engine.on('activitySpeed', (activity, speed, previous) => this.speedChanged(activity, speed, previous));
    engine.on('vmMoved', (vm, from) => {
      const { flops, executions } = this.accountOf(vm);
      this.accountOf(from).addSpeed(engine.now, -flops.level, -executions);
      this.accountOf(vm.host).addSpeed(engine.now, flops.level, executions);
    });
    watchHosts(engine, (host) => {
      const { capacity, idle } = this.accountOf(host);
      capacity.set(engine.now, host.cores * host.speed);
      idle.set(engine.now, host.load === 0 ? 1 : 0);
    });
  }

  /** By executions on the host and its virtual machines, unfinished ones included. */
  computedFlops(host: Host): number {
    return this.accountOf(checkHost(host)).flops.at(this.engine.now);
  }

  /** The computed flops, over what all its cores could have done in the pstates that it was in. */
  averageLoad(host: Host): number {
    const possible = this.accountOf(checkHost(host)).capacity.at(this.engine.now);
    return possible && this.computedFlops(host) / possible;
  }

  /** Its load now, as a fraction of what all its cores can do. */
  currentLoad(host: Host): number {
    const { load, cores, speed } = checkHost(host);
    return load && load / (cores * speed);
  }

  /** Seconds with no load. */
  idleTime(host: Host): number {
    return this.accountOf(checkHost(host)).idle.at(this.engine.now);
  }

  /** As `idleTime`, but never reset. */
  totalIdleTime(host: Host): number {
    return this.idleTime(host) + this.accountOf(host).idleBeforeReset;
  }

  reset(host: Host): void {
    const account = this.accountOf(checkHost(host));
    account.idleBeforeReset = this.totalIdleTime(host);
    for (const integral of [account.flops, account.capacity, account.idle]) integral.reset(this.engine.now);
  }

  private accountOf(host: Host): Account {
    let account = this.accounts.get(host);
    if (!account) this.accounts.set(host, (account = new Account(this.start, host)));
    return account;
  }

  private speedChanged(activity: Activity<unknown>, speed: number, previous: number): void {
    if (!(activity instanceof Exec || activity instanceof ParallelExec)) return;
    const add = (host: Host, flops: number): void => {
      this.accountOf(host).addSpeed(
        this.engine.now,
        flops * (speed - previous),
        Math.sign(speed) - Math.sign(previous),
      );
      if (host instanceof Vm) add(host.host, flops);
    };
    if (activity instanceof Exec) add(activity.host as Host, 1);
    else activity.flops?.forEach((flops, entry) => add(activity.hosts[entry], flops));
  }
}
