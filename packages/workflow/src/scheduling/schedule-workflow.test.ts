import { parsePlatform } from '@sim/platform';
import { Engine, type Exec } from '@sim/s4u';
import fc from 'fast-check';
import { parseWorkflow, SCHEDULERS, scheduleWorkflow, startWorkflow, type ScheduleOptions } from '../index.js';
import type { SchedulingProblem } from './scheduler.js';

/** Hosts h0, h1… as [flops per second, cores]. Any two are joined by a fatpipe of 1 byte per second. */
function engineWith(hosts: readonly (readonly [number, number])[], isConnected = true) {
  const ids = hosts.map((_, i) => `h${i}`);
  const routes = ids.flatMap((a, i) =>
    ids.slice(0, i).map((b) => `<route src="${a}" dst="${b}"><link_ctn id="l"/></route>`),
  );
  const platform = parsePlatform(`<platform version="4.1"><zone id="z" routing="Full">
    ${hosts.map(([speed, cores], i) => `<host id="h${i}" speed="${speed}f" core="${cores}"/>`).join('')}
    <link id="l" bandwidth="1Bps" latency="0s" sharing_policy="FATPIPE"/>${isConnected ? routes.join('') : ''}
  </zone></platform>`);
  return new Engine(platform, { config: { 'network/model': 'raw' } });
}

const twins = (isConnected = true) => engineWith(Array(2).fill([1, 1]), isConnected);

function play(dot: string, engine: Engine, options?: ScheduleOptions) {
  const workflow = parseWorkflow(`digraph { ${dot} }`);
  const run = scheduleWorkflow(engine, workflow, options);
  engine.run();
  const exec = (name: string) => run.activityOf(workflow.tasks.find((task) => task.name === name)) as Exec;
  return {
    workflow,
    run,
    slot: (name: string) => [exec(name).host?.name, exec(name).startTime, exec(name).finishTime],
  };
}

const randomCase = fc.record({
  hosts: fc.array(fc.tuple(fc.constantFrom(1, 2, 4), fc.integer({ min: 1, max: 3 })), { minLength: 1, maxLength: 4 }),
  tasks: fc.array(fc.record({ flops: fc.nat(9), inputs: fc.array(fc.tuple(fc.nat(), fc.nat(5)), { maxLength: 3 }) }), {
    maxLength: 25,
    size: 'max',
  }),
});

function dotOf(tasks): string {
  const edges = ({ inputs }, i) => (i ? inputs.map(([from, size]) => `t${from % i} -> t${i} [size=${size}]`) : []);
  return tasks.flatMap((task, i) => [`t${i} [size=${task.flops}]`, ...edges(task, i)]).join(';');
}

test.each(Object.keys(SCHEDULERS))(
  '%s breaks no dependency, shares no core and never beats the critical path',
  (scheduler) => {
    const property = fc.property(randomCase, ({ hosts, tasks }) => {
      const { workflow, run } = play(dotOf(tasks), engineWith(hosts), { scheduler });
      for (const task of workflow.tasks) {
        const own = run.activityOf(task);
        if (!own) continue;
        for (const before of task.predecessors) {
          const awaited = run.activityOf(before) ?? run.activityOf(before.predecessors[0]);
          if (!(own.startTime >= awaited.finishTime)) throw new Error(`${task.name} starts before ${before.name} ends`);
        }
        if (own.kind === 'exec') expect(own.finishTime - own.startTime).toBeCloseTo(own.flops / own.host.speed, 9);
      }
      const chains = [];
      tasks.forEach(({ flops, inputs }, i) =>
        chains.push(flops + Math.max(0, ...(i ? inputs.map(([from]) => chains[from % i]) : []))),
      );
      const { makespan, criticalPath } = run.metrics();
      expect(criticalPath).toBe(Math.max(0, ...chains) / Math.max(...hosts.map(([speed]) => speed)));
      expect(makespan).toBeGreaterThanOrEqual(criticalPath - 1e-9);
    });
    fc.assert(property, { seed: 7, numRuns: 60 });
  },
);

test('each choice of Min-Min finishes as early as any other could', () => {
  const checked = (problem: SchedulingProblem) => {
    const placements = SCHEDULERS['min-min'](problem);
    const free = problem.hosts.map(({ cores }) => Array(cores).fill(0));
    const done = new Map();
    const finishOf = (job, host, coreFree) => {
      const arrival = ({ job: parent, bytes }) =>
        done.get(parent).finish + problem.transferTime(bytes, done.get(parent).host, host);
      return Math.max(coreFree, ...job.parents.map(arrival)) + problem.computeTime(job, host);
    };
    for (const { job, host, core } of placements) {
      const ready = problem.jobs.filter(
        (other) => !done.has(other) && other.parents.every((edge) => done.has(edge.job)),
      );
      const finishes = ready.flatMap((other) => free.map((cores, h) => finishOf(other, h, Math.min(...cores))));
      const finish = (free[host][core] = finishOf(job, host, free[host][core]));
      expect(finish).toBe(Math.min(...finishes));
      done.set(job, { host, finish });
    }
    return placements;
  };
  const property = fc.property(randomCase, ({ hosts, tasks }) => {
    play(dotOf(tasks), engineWith(hosts), { scheduler: checked });
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});

test('HEFT keeps a heavy edge on one host, and fills the gap that a transfer leaves', () => {
  const dot = `a [size=4]; b [size=6]; c [size=5]; filler [size=3]; a -> b [size=100]; a -> c [size=1]`;
  const { slot, run } = play(dot, twins());
  expect(['a', 'b', 'c', 'filler'].map(slot)).toEqual([
    ['h0', 0, 4],
    ['h0', 4, 10],
    ['h1', 5, 10],
    ['h1', 0, 3],
  ]);
  expect(run.metrics()).toEqual({
    makespan: 10,
    criticalPath: 10,
    tasks: 6,
    transfers: 1,
    bytesTransferred: 1,
    hostsUsed: 2,
    utilisation: 0.9,
  });
  expect(run.criticalPath.map(({ name }) => name)).toEqual(['root', 'a', 'b']);
});

test('round-robin deals the tasks in turn, from root', () => {
  const { slot } = play('node [size=1]; a; b; c', twins(), { scheduler: 'round-robin' });
  expect(['a', 'b', 'c'].map(slot)).toEqual([
    ['h1', 0, 1],
    ['h0', 0, 1],
    ['h1', 1, 2],
  ]);
});

test('a host that is off is left out', () => {
  const engine = twins();
  engine.host('h0').turnOff();
  expect(play('node [size=1]; a; b', engine).run.metrics()).toMatchObject({ makespan: 2, hostsUsed: 1 });
});

test('HEFT avoids a missing route, and a schedule that needs one is refused', () => {
  const dot = 'node [size=5]; a -> { b c } [size=1]';
  expect(play(dot, twins(false)).run.metrics().makespan).toBe(15);
  expect(() => play(dot, twins(false), { scheduler: 'round-robin' })).toThrow(
    /"b" on host "h0" needs data from host "h1"/,
  );
});

const onFirst = (jobs) => jobs.map((job) => ({ job, host: 0, core: 0 }));
test.each([
  ['placed "end" before its parent "a"', ({ jobs }) => onFirst(jobs.toReversed())],
  ['placed "root" twice', ({ jobs }) => onFirst([jobs[0], ...jobs])],
  ['did not place "end"', ({ jobs }) => onFirst(jobs.slice(0, -1))],
  ['on host 2: give a number from 0 to 1', ({ jobs }) => [{ job: jobs[0], host: 2, core: 0 }]],
  ['on core 1 of host "h0"', ({ jobs }) => [{ job: jobs[0], host: 0, core: 1 }]],
])('a scheduler that %s is refused', (message, scheduler) => {
  expect(() => play('a', twins(), { scheduler })).toThrow(message);
});

test('a workflow that lost a task has no metrics', () => {
  const engine = twins();
  engine.at(1, () => engine.host('h0').turnOff());
  expect(() => play('a [size=2]', engine).run.metrics()).toThrow(/2 of 3 tasks did not finish. At 1 s: .*"a"/);
});

test('a dynamic scheduler assigns tasks as their starts are vetoed', () => {
  const engine = engineWith([[2, 1]]);
  const activities = startWorkflow(engine, parseWorkflow('digraph { node [size=4]; a -> b }'));
  for (let result; !(result = engine.run({ stopOnVeto: true })).finished;) {
    for (const exec of result.vetoed) {
      if (exec.predecessors.every(({ state }) => state === 'FINISHED')) exec.setHost(engine.hosts[0]);
    }
  }
  expect(activities.map(({ finishTime }) => finishTime)).toEqual([0, 2, 4, 4]);
});

test("a file's machines must be hosts, and a transfer leaves from where the one before it arrived", () => {
  const hop = (name, parent, machine) => ({ name, type: 'transfer', parents: [parent], writtenBytes: 3, machine });
  const workflowTo = (machine: string) => {
    const tasks = [{ name: 'a', runtimeInSeconds: 1, machine: 'h0' }, hop('go', 'a', 'h1'), hop('back', 'go', machine)];
    return parseWorkflow(JSON.stringify({ workflow: { tasks } }));
  };
  const engine = twins();
  startWorkflow(engine, workflowTo('h0'));
  expect(engine.run().time).toBe(7);
  expect(() => startWorkflow(twins(), workflowTo('mars'))).toThrow('the machine of task "back" is "mars"');
  expect(() => scheduleWorkflow(twins(), workflowTo('h0'))).toThrow('Load the file with a reference speed');
});
