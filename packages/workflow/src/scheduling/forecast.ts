import type { Job, SchedulingProblem } from './scheduler.js';

/** Where the jobs that are placed so far run, and when they should finish. */
export class Forecast {
  readonly finishes: Float64Array;
  private readonly places: Int32Array;
  private readonly arrivals: Float64Array;

  constructor(private readonly problem: SchedulingProblem) {
    this.finishes = new Float64Array(problem.jobs.length);
    this.places = new Int32Array(problem.jobs.length);
    this.arrivals = new Float64Array(problem.hosts.length);
  }

  record(job: Job, host: number, finish: number): void {
    this.places[job.index] = host;
    this.finishes[job.index] = finish;
  }

  /** For each host, when all the inputs of a job would be there. The next call overwrites it. */
  readyTimes({ parents }: Job): Float64Array {
    const { arrivals, problem } = this;
    arrivals.fill(0);
    for (const { job, bytes } of parents) {
      const finish = this.finishes[job.index];
      const from = this.places[job.index];
      for (let host = 0; host < arrivals.length; host++) {
        arrivals[host] = Math.max(arrivals[host], finish + problem.transferTime(bytes, from, host));
      }
    }
    return arrivals;
  }
}
