import type { Placement, SchedulingProblem } from './scheduler.js';

/** Deals the jobs to the hosts in turn, and on each host to its cores in turn. It looks at no speed or size. */
export function roundRobin({ jobs, hosts }: SchedulingProblem): Placement[] {
  return jobs.map((job, turn) => {
    const host = turn % hosts.length;
    return { job, host, core: Math.floor(turn / hosts.length) % hosts[host].cores };
  });
}
