import type { Exec } from '../activities/exec.js';
import { checkPositive } from '../core/checks.js';
import type { Runtime } from '../run/runtime.js';
import type { Host } from '../machines/host.js';

/** Executions share a host by max-min, and a thread uses one core at most. */
export class CpuModel {
  readonly sharing: 'shared' | 'ruled' = 'shared';

  constructor(protected readonly runtime: Runtime) {}

  createWork(exec: Exec, host: Host, flops: number): number {
    const { kernel } = this.runtime;
    const { resource } = host;
    const factorOf = host.extras?.factor;
    const factor = factorOf === undefined ? 1 : checkedFactor(factorOf(exec.flops, host), host);
    const work = kernel.addWork(exec, flops, penaltyOf(exec), boundOf(exec, host), factor);
    kernel.use(work, resource, 1);
    return work;
  }

  retune(exec: Exec, host: Host): void {
    this.runtime.kernel.retune(exec.work, penaltyOf(exec), boundOf(exec, host));
  }
}

/** Under `ptask_L07`, an execution is a parallel task with one entry for each thread. */
export class ParallelCpuModel extends CpuModel {
  override readonly sharing = 'ruled';

  override createWork(exec: Exec, host: Host, flops: number): number {
    const { kernel } = this.runtime;
    const { resource } = host;
    const work = kernel.addWork(exec, flops, 1, boundOf(exec, host), 1);
    for (let thread = 0; thread < exec.threads; thread++) kernel.use(work, resource, 1 / exec.threads);
    return work;
  }
}

function checkedFactor(factor: number, host: Host): number {
  return checkPositive(`The factor of ${host}`, factor);
}

function penaltyOf({ threads, share }: Exec): number {
  return 1 / (threads > 1 ? threads : share);
}

function boundOf({ threads, limit }: Exec, { coreSpeed }: Host): number {
  return threads > 1 ? threads * coreSpeed : Math.min(coreSpeed, limit);
}
