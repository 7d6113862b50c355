import { NoRouteError, RouteBuffer } from '@sim/platform';
import type { Flow } from '../activities/flow.js';
import { checkAmount, checkPositive } from '../core/checks.js';
import type { Host } from '../machines/host.js';
import type { Link } from '../machines/link.js';
import { factorAt } from './network-figures.js';
import { NetworkModel, type FlowPlan, type NetworkFactors } from './network.js';
import { airTime } from './wifi.js';

/** What a flow takes on each link of the way back, for its acknowledgements. */
const CROSS_TRAFFIC = 0.05;

/** LV08, CM02, SMPI and raw, which differ only by their figures; and the phases and limits of Reno and Vegas. */
export class FlowNetwork extends NetworkModel {
  private readonly wayBack = new RouteBuffer();
  /** The links that the flow being planned uses, and its weight on each. */
  private readonly links: Link[] = [];
  private readonly weights: number[] = [];
  private useCount = 0;

  launch(flow: Flow, source: Host, destination: Host): void {
    const { kernel } = this.runtime;
    const { plan, links, weights } = this;
    this.refuseStreamIfRuled(flow);
    this.prepare(source, destination, flow.bytes);
    const { useCount } = this;
    for (let i = 0; i < useCount; i++) if (!links[i].isOn) return flow.lose(links[i]);
    flow.firstBound =
      this.route.length === 0 ? Infinity : Math.min(plan.narrowest, flow.rateLimit / plan.bandwidthFactor);
    const bound = Math.min(flow.firstBound, plan.windowBound);
    const work = kernel.addWork(flow, flow.bytes, plan.penalty, bound, plan.bandwidthFactor);
    for (let i = 0; i < useCount; i++) kernel.use(work, links[i].resource, weights[i]);
    this.useDisks(flow, work, plan.bandwidthFactor);
    flow.run(work, plan.latencyFactor * plan.latency);
  }

  retune(flow: Flow): void {
    const [source, destination] = flow.ends;
    this.measureRoute(source, destination);
    this.runtime.kernel.retune(flow.work, this.plan.penalty, Math.min(flow.firstBound, this.plan.windowBound));
  }

  preview(source: Host, destination: Host, bytes: number): { plan: FlowPlan; weights: Map<Link, number> } {
    this.prepare(source, destination, bytes);
    const weights = new Map<Link, number>();
    for (const [i, link] of this.links.slice(0, this.useCount).entries()) {
      const earlier = weights.get(link) ?? 0;
      weights.set(link, link.isFatpipe ? Math.max(earlier, this.weights[i]) : earlier + this.weights[i]);
    }
    return { plan: { ...this.plan }, weights };
  }

  /** Fills the plan, and the lists of links and weights. */
  private prepare(source: Host, destination: Host, bytes: number): void {
    const { platform, machines } = this.runtime;
    const { plan, figures, wayBack, links, weights } = this;
    if (this.factors) this.askFactors(this.factors, source, destination, bytes);
    else {
      plan.latencyFactor = factorAt(figures.latencyFactor, bytes);
      plan.bandwidthFactor = factorAt(figures.bandwidthFactor, bytes);
    }
    this.measureRoute(source, destination);
    const { length } = this.route;
    const wifiWeight = figures.crossTraffic ? 1 + CROSS_TRAFFIC : 1;
    for (let i = 0; i < length; i++) {
      weights[i] = links[i].levels ? wifiWeight * airTime(links[i], i, length, source, destination) : 1;
    }
    let count = length;
    if (figures.crossTraffic && platform.traceRoute(destination.spec.id, source.spec.id, wayBack)) {
      for (let i = 0; i < wayBack.length; i++) {
        const link = machines.link(wayBack.links[i]);
        if (link.levels) continue;
        links[count] = link;
        weights[count++] = CROSS_TRAFFIC;
      }
    }
    this.useCount = count;
  }

  /** Fills the part of the plan that comes from the route, and lists its links. */
  private measureRoute(source: Host, destination: Host): void {
    const { machines } = this.runtime;
    const { plan, route, links } = this;
    const { weightS, gamma } = this.figures;
    this.trace(source, destination);
    let latency = route.distance;
    let sizeTerm = 0;
    let narrowest = Infinity;
    for (let i = 0; i < route.length; i++) {
      const link = (links[i] = machines.link(route.links[i]));
      const { bandwidth } = link;
      latency += link.latency;
      if (link.levels) sizeTerm += weightS;
      // A link of no bandwidth stops the flow by its capacity. It must not also stop it for ever by its bound.
      else if (bandwidth > 0) {
        sizeTerm += weightS / bandwidth;
        if (bandwidth < narrowest) narrowest = bandwidth;
      }
    }
    if (route.length === 0 && latency === 0) {
      throw new NoRouteError(`${source} and ${destination} are not connected: their route has no link and no latency.`);
    }
    plan.latency = latency;
    plan.penalty = latency === 0 ? 1 : latency + sizeTerm;
    plan.narrowest = narrowest;
    plan.windowBound = gamma > 0 && latency > 0 && route.length > 0 ? gamma / (2 * latency) : Infinity;
  }

  private askFactors({ latency, bandwidth }: NetworkFactors, source: Host, destination: Host, bytes: number): void {
    const { plan, figures } = this;
    const { links } = this.routeBetween(source, destination);
    const flow = { bytes, source, destination, links, zones: [...new Set(links.map((link) => link.spec.zone))] };
    const latencyFactor = latency ? checkAmount('The latency factor', latency(flow)) : undefined;
    const bandwidthFactor = bandwidth ? checkPositive('The bandwidth factor', bandwidth(flow)) : undefined;
    plan.latencyFactor = latencyFactor ?? factorAt(figures.latencyFactor, bytes);
    plan.bandwidthFactor = bandwidthFactor ?? factorAt(figures.bandwidthFactor, bytes);
  }
}
