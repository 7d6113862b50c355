import { Activity } from '../activities/activity.js';
import type { Disk } from '../machines/disk.js';
import type { Host } from '../machines/host.js';
import type { Link } from '../machines/link.js';
import type { Consumer, Runtime } from './runtime.js';
import { SpeedChange } from './speed-change.js';

/** Turns the kernel's changes of rate into `activityLoad`, `activitySpeed` and `loadChanged`. It stays off until someone listens. */
export class SpeedObserver {
  isOn = false;
  private hasReported = false;
  private readonly touched = new Set<Host | Link | Disk>();
  /** Taken while it is shown, as a listener may change another speed. */
  private spare: SpeedChange | undefined = undefined;

  constructor(private readonly runtime: Runtime) {}

  turnOn(): void {
    if (this.isOn) return;
    this.isOn = true;
    this.runtime.kernel.watchRates((owner, work, rate, previous) => this.rateChanged(owner, work, rate, previous));
  }

  /** Reports all that has changed at this date. Returns true if any listener may have been called since the last time. */
  flush(): boolean {
    const { kernel, hooks } = this.runtime;
    kernel.solve();
    if (!this.hasReported) return false;
    this.hasReported = false;
    if (this.touched.size === 0) return true;
    for (const resource of this.touched) {
      this.touched.delete(resource);
      hooks.loadChanged?.(resource);
    }
    return true;
  }

  private rateChanged(owner: Consumer, work: number, rate: number, previous: number): void {
    const { kernel, hooks, machines } = this.runtime;
    this.hasReported = true;
    if (hooks.loadChanged) for (const { resource } of machines.usedBy(work)) this.touched.add(resource);
    if (!(owner instanceof Activity)) return;
    const factor = kernel.factor(work);
    if (hooks.activityLoad) {
      const change = this.spare ?? new SpeedChange(this.runtime);
      this.spare = undefined;
      change.describe(work, rate * factor, previous * factor);
      hooks.activityLoad(owner, change);
      this.spare = change;
    }
    hooks.activitySpeed?.(owner, rate * factor, previous * factor);
  }
}
