import TinyQueue from 'tinyqueue';
import { Forecast } from './forecast.js';
import type { Job, Placement, SchedulingProblem } from './scheduler.js';

interface Offer {
  readonly job: Job;
  readonly ready: number;
  readonly finish: number;
}

/** The jobs that are ready to be placed, as one host sees them. Two heaps spare a scan of them all at each choice. */
class Candidates {
  /** The core that is free first, and when each is. */
  core = 0;
  private readonly freeFrom: number[];
  /** Their inputs would come after the core is free. */
  private readonly late = new TinyQueue<Offer>([], (a, b) => a.finish - b.finish || a.job.index - b.job.index);
  private readonly waiting = new TinyQueue<Job>([], (a, b) => a.flops - b.flops || a.index - b.index);

  constructor(
    private readonly problem: SchedulingProblem,
    readonly host: number,
    private readonly isPlaced: Uint8Array,
  ) {
    this.freeFrom = new Array<number>(problem.hosts[host].cores).fill(0);
  }

  add(job: Job, ready: number): void {
    if (ready <= this.freeFrom[this.core]) this.waiting.push(job);
    else this.late.push(this.offer(job, ready));
  }

  /** The job that would finish first here. */
  best(): Offer | undefined {
    const { late, waiting, isPlaced } = this;
    const free = this.freeFrom[this.core];
    for (let top; (top = late.peek()) && (top.ready <= free || isPlaced[top.job.index]); late.pop()) {
      if (!isPlaced[top.job.index]) waiting.push(top.job);
    }
    for (let top; (top = waiting.peek()) && isPlaced[top.index];) waiting.pop();
    const [shortest, soonest] = [waiting.peek(), late.peek()];
    const atOnce = shortest && this.offer(shortest, free);
    return atOnce && (!soonest || atOnce.finish <= soonest.finish) ? atOnce : soonest;
  }

  occupyUntil(date: number): void {
    const { freeFrom } = this;
    freeFrom[this.core] = date;
    this.core = freeFrom.reduce((first, free, core) => (free < freeFrom[first] ? core : first), 0);
  }

  private offer(job: Job, ready: number): Offer {
    return { job, ready, finish: ready + this.problem.computeTime(job, this.host) };
  }
}

/** Min-Min: among the jobs whose parents are placed, places the one that can finish first, where it can, and repeats. */
export function minMin(problem: SchedulingProblem): Placement[] {
  const { jobs } = problem;
  const forecast = new Forecast(problem);
  const isPlaced = new Uint8Array(jobs.length);
  const unplacedParents = jobs.map(({ parents }) => parents.length);
  const hosts = problem.hosts.map((_, host) => new Candidates(problem, host, isPlaced));
  const release = (job: Job): void => forecast.readyTimes(job).forEach((ready, host) => hosts[host].add(job, ready));
  for (const job of jobs) if (job.parents.length === 0) release(job);
  return jobs.map(() => {
    const offers = hosts.map((candidates) => candidates.best() as Offer);
    const host = offers.reduce((best, { finish }, i) => (finish < offers[best].finish ? i : best), 0);
    const [{ job, finish }, { core }] = [offers[host], hosts[host]];
    isPlaced[job.index] = 1;
    hosts[host].occupyUntil(finish);
    forecast.record(job, host, finish);
    for (const { job: child } of job.children) if (--unplacedParents[child.index] === 0) release(child);
    return { job, host, core };
  });
}
