import type { Flow } from '../activities/flow.js';
import { checkAmount, checkPositive } from '../core/checks.js';
import type { Host } from '../machines/host.js';
import type { Link } from '../machines/link.js';
import { factorAt } from './network-figures.js';
import { NetworkModel, type FlowDescription, type FlowPlan } from './network.js';
import { PathCell, Paths } from './paths.js';

/** LV08, CM02, SMPI and raw, which differ only by their figures; and the phases and limits of Reno and Vegas. */
export class FlowNetwork extends NetworkModel {
  private readonly paths = new Paths(this.runtime, this.figures);
  /** The size of the last flow, and its factors, which the next one is likely to share. */
  private lastBytes = NaN;
  private latencyFactor = NaN;
  private bandwidthFactor = NaN;

  /** @noinline */
  launch(flow: Flow, source: Host, destination: Host): void {
    const { kernel, machines } = this.runtime;
    const { paths } = this;
    const { bytes, disks } = flow;
    if (bytes !== this.lastBytes || this.factors !== undefined) this.setFactors(source, destination, bytes);
    const { latencyFactor, bandwidthFactor } = this;
    if (disks !== undefined) this.refuseStreamIfRuled(flow);
    const path = (flow.pathGuess = paths.between(source, destination, flow.pathGuess));
    const { cells } = paths;
    const deadLink = cells[path + PathCell.DeadLink];
    if (!Number.isNaN(deadLink)) return flow.lose(machines.link(deadLink));
    const narrowest = cells[path + PathCell.Narrowest];
    const windowBound = cells[path + PathCell.WindowBound];
    const delay = latencyFactor * cells[path + PathCell.Latency];
    const firstBound = Number.isNaN(narrowest) ? Infinity : Math.min(narrowest, flow.rateLimit / bandwidthFactor);
    const bound = Math.min(firstBound, windowBound);
    const work = kernel.addWork(flow, bytes, cells[path + PathCell.Penalty], bound, bandwidthFactor);
    // The kernel's bound is enough to remember it by, unless the window hides it.
    if (windowBound < firstBound) flow.ensureExtras().firstBound = firstBound;
    kernel.useAll(work, cells, path + PathCell.Uses, cells[path + PathCell.End] | 0);
    if (disks !== undefined) this.useDisks(flow, work, bandwidthFactor);
    flow.run(work, delay);
  }

  retune(flow: Flow): void {
    const { kernel } = this.runtime;
    const [source, destination] = flow.ends;
    const path = this.paths.between(source, destination);
    const { cells } = this.paths;
    const firstBound = (flow.ensureExtras().firstBound ??= kernel.bound(flow.work));
    kernel.retune(flow.work, cells[path + PathCell.Penalty], Math.min(firstBound, cells[path + PathCell.WindowBound]));
  }

  preview(source: Host, destination: Host, bytes: number): { plan: FlowPlan; weights: Map<Link, number> } {
    this.setFactors(source, destination, bytes);
    const { latencyFactor, bandwidthFactor } = this;
    const path = this.paths.between(source, destination);
    const weights = new Map<Link, number>();
    const { cells } = this.paths;
    for (let i = path + PathCell.Uses; i < cells[path + PathCell.End]; i += 2) {
      const link = this.runtime.machines.ownerOf(cells[i]) as Link;
      const earlier = weights.get(link) ?? 0;
      weights.set(link, link.isFatpipe ? Math.max(earlier, cells[i + 1]) : earlier + cells[i + 1]);
    }
    const [latency, windowBound] = [cells[path + PathCell.Latency], cells[path + PathCell.WindowBound]];
    return { plan: { latency, latencyFactor, bandwidthFactor, windowBound }, weights };
  }

  private describe(source: Host, destination: Host, bytes: number): FlowDescription {
    const { links } = this.routeBetween(source, destination);
    return { bytes, source, destination, links, zones: [...new Set(links.map((link) => link.spec.zone))] };
  }

  private setFactors(source: Host, destination: Host, bytes: number): void {
    const { factors, figures } = this;
    const flow = factors && this.describe(source, destination, bytes);
    // A user's function may start another flow, so nothing is stored until both have answered.
    const latencyFactor =
      flow && factors.latency
        ? checkAmount('The latency factor', factors.latency(flow))
        : factorAt(figures.latencyFactor, bytes);
    this.bandwidthFactor =
      flow && factors.bandwidth
        ? checkPositive('The bandwidth factor', factors.bandwidth(flow))
        : factorAt(figures.bandwidthFactor, bytes);
    this.latencyFactor = latencyFactor;
    this.lastBytes = bytes;
  }
}
