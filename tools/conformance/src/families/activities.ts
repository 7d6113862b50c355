import { ActivitySet, type Activity, type Disk, type Exec, type Op } from '@sim/s4u';
import { named, unlessNegative, type Waiting } from '../case.js';
import type { FamilySetUp } from '../family.js';
import type { Player } from '../player.js';

type Kept = { activity: string; timeout?: number };
type OnSet = { set: string; timeout?: number };
type Computing = Waiting & { flops: number; host?: string; priority?: number; bound?: number; threads?: number };
type Moving = Waiting & { from: string; to: string; bytes: number; rate?: number };
type Storing = Waiting & { disk: string; bytes: number; host?: string; priority?: number };
type Dependent = { as: string; after?: string[] } & (
  | { kind: 'exec'; host: string; flops: number }
  | { kind: 'transfer'; from: string; to: string; bytes: number }
  | { kind: 'read' | 'write'; host: string; disk: string; bytes: number }
);

const limit = ({ timeout }: Waiting): { timeout?: number } => ({ timeout: unlessNegative(timeout) });
const setOf = ({ set }: OnSet, player: Player): ActivitySet => named(player.own<ActivitySet>('sets'), set);
const nameOf = (activity: Activity<unknown> | undefined, { kept }: Player): string | false =>
  [...kept].find(([, other]) => other === activity)?.[0] ?? false;

/** Steps that start activities, act on them, and wait for them alone or in sets. */
export const activities: FamilySetUp = (play) => {
  const { engine } = play;
  const diskOf = ({ host, disk }: Storing, { self }: Player): Disk => (host ? engine.host(host) : self.host).disk(disk);

  function create(task: Dependent): Activity {
    if (task.kind === 'exec') return engine.createExec(task.flops, { host: engine.host(task.host) });
    if (task.kind !== 'transfer')
      return engine.createIo(task.kind, task.bytes, { disk: engine.host(task.host).disk(task.disk) });
    return engine.createTransfer(task.bytes, { from: engine.host(task.from), to: engine.host(task.to) });
  }

  function addTo(graph: Map<string, Activity<unknown>>, task: Dependent): void {
    const activity = create(task);
    for (const name of task.after ?? []) named(graph, name).addSuccessor(activity);
    graph.set(task.as, activity.start());
  }

  const graph = new Map<string, Activity<unknown>>();
  for (const task of play.keys<{ activityGraph: Dependent[] }>().activityGraph ?? []) addTo(graph, task);
  const times = (activity: Activity<unknown>): number[] => [activity.startTime ?? -1, activity.finishTime ?? -1];

  return {
    report: () =>
      graph.size ? { activityGraph: Object.fromEntries([...graph].map(([n, task]) => [n, times(task)])) } : {},
    steps: {
      exec(step: Computing, player) {
        const { flops, priority, threads } = step;
        const host = step.host === undefined ? undefined : engine.host(step.host);
        const options = { host, priority, threads, bound: unlessNegative(step.bound), ...limit(step) };
        return player.start(
          step,
          () => player.self.execute(flops, options),
          () => player.self.executeAsync(flops, options),
        );
      },
      execDetached: ({ flops }: Computing, { self }) => void self.executeAsync(flops).detach(),
      transfer(step: Moving, player) {
        const [from, to] = [engine.host(step.from), engine.host(step.to)];
        const options = { rate: unlessNegative(step.rate), ...limit(step) };
        return player.start(
          step,
          () => from.sendTo(to, step.bytes, options),
          () => from.sendToAsync(to, step.bytes, options),
        );
      },
      read(step: Storing, player) {
        const [disk, options] = [diskOf(step, player), { priority: step.priority, ...limit(step) }];
        return player.start(
          step,
          () => disk.read(step.bytes, options),
          () => disk.readAsync(step.bytes, options),
        );
      },
      write(step: Storing, player) {
        const [disk, options] = [diskOf(step, player), { priority: step.priority, ...limit(step) }];
        return player.start(
          step,
          () => disk.write(step.bytes, options),
          () => disk.writeAsync(step.bytes, options),
        );
      },
      dependent: (step: Dependent, { kept }) => addTo(kept, step),

      *wait(step: Kept, player): Op<void> {
        yield* player.activity(step.activity).wait(limit(step));
      },
      test: ({ activity }: Kept, player) => player.activity(activity).test(),
      remaining: ({ activity }: Kept, player) => player.activity(activity).remaining,
      activityState: ({ activity }: Kept, player) => player.activity(activity).state,
      activityTimes: ({ activity }: Kept, player) => times(player.activity(activity)),
      cancel: ({ activity }: Kept, player) => player.activity(activity).cancel(),
      suspendActivity: ({ activity }: Kept, player) => player.activity(activity).suspend(),
      resumeActivity: ({ activity }: Kept, player) => player.activity(activity).resume(),
      updatePriority: ({ activity, priority }: Kept & { priority: number }, player) =>
        void (player.activity(activity) as Exec).setPriority(priority),
      migrateExec: ({ activity, host }: Kept & { host: string }, player) =>
        void (player.activity(activity) as Exec).setHost(engine.host(host)),

      makeSet: (step: OnSet & { activities: string[] }, player) =>
        void player.own('sets').set(step.set, new ActivitySet(step.activities.map((name) => player.activity(name)))),
      *waitAny(step: OnSet, player): Op<unknown> {
        return nameOf(yield* setOf(step, player).waitAny(limit(step)), player);
      },
      *testAny(step: OnSet, player): Op<unknown> {
        return nameOf(yield* setOf(step, player).testAny(), player);
      },
      waitAll: (step: OnSet, player) => setOf(step, player).waitAll(limit(step)),
      takeFailed: (step: OnSet, player) => nameOf(setOf(step, player).takeFailed(), player),
      setSize: (step: OnSet, player) => setOf(step, player).size,
    },
  };
};
