import { InputError, type Actor, type Engine, type Mailbox, type Op } from '@sim/s4u';
import * as z from 'zod';

const Params = z.strictObject({
  tasks: z.int().nonnegative().default(100),
  flops: z.number().nonnegative().default(1e9),
  bytes: z.number().nonnegative().default(1e6),
  /** Each task's flops are drawn within this fraction of `flops`. */
  spread: z.number().min(0).max(1).default(0),
  /** By default, one on each host but the first. */
  workers: z.int().positive().optional(),
});

interface Task {
  readonly flops: number;
}

const tasksOf = (engine: Engine): Mailbox<Task> => engine.mailbox('tasks');
const resultsOf = (engine: Engine): Mailbox<string> => engine.mailbox('results');

/** Its arguments are the number of tasks, their flops, their bytes, and the spread of their flops. */
export function* master(self: Actor, [, ...args]: readonly string[]): Op<void> {
  const [tasks, flops, bytes, spread = 0] = args.map(Number);
  // All the workers read one mailbox, so each task goes to the first that is free.
  for (let task = 0; task < tasks; task++) {
    const scale = self.random.uniform(1 - spread, 1 + spread);
    tasksOf(self.engine)
      .putAsync({ flops: flops * scale }, { bytes })
      .detach();
  }

  const doneBy = new Map<string, number>();
  for (let task = 0; task < tasks; task++) {
    const host = yield* resultsOf(self.engine).get();
    doneBy.set(host, (doneBy.get(host) ?? 0) + 1);
  }
  for (const [host, count] of doneBy) self.log.info(`${host} did ${count} of the ${tasks} tasks`);
}

export function* worker(self: Actor): Op<void> {
  // A daemon ends with the master, and needs no message to stop.
  self.daemonize();
  for (;;) {
    const task = yield* tasksOf(self.engine).get();
    yield* self.execute(task.flops);
    yield* resultsOf(self.engine).put(self.host.name, { bytes: 0 });
  }
}

function placeActors(engine: Engine, params: unknown): void {
  const [first, ...others] = engine.hosts;
  const { tasks, flops, bytes, spread, workers = Math.max(1, others.length) } = Params.parse(params);
  if (workers > others.length) {
    throw new InputError(`A master and ${workers} workers need more hosts than the platform's ${engine.hosts.length}.`);
  }
  first.spawn('master', master, { args: ['master', tasks, flops, bytes, spread].map(String) });
  for (const host of others.slice(0, workers)) host.spawn('worker', worker);
}

/** Places the actors on any platform, unless a deployment file has done it. */
export default function masterWorkers(engine: Engine, params: object): () => object {
  if (engine.actors.length === 0) placeActors(engine, params);
  else if (Object.keys(params).length > 0) throw new InputError('With a deployment, its arguments replace --param.');

  const tasks = Number(engine.actors.find((actor) => actor.name === 'master')?.args[1]);
  return () => ({ tasksPerSecond: tasks / engine.now });
}
