import type { Barrier, ConditionVariable, Mutex, Op, Semaphore } from '@sim/s4u';
import { named, unlessNegative } from '../case.js';
import type { FamilySetUp } from '../family.js';

type Declared = { kind: 'mutex' | 'semaphore' | 'barrier' | 'condition'; recursive?: boolean; count: number };
type Names = { mutex: string; semaphore: string; barrier: string; condition: string; timeout?: number };

function* reportTimeout(wait: Op<boolean>): Op<string | undefined> {
  return (yield* wait) ? undefined : 'timeout';
}

/** The `sync` key, and steps on its objects. */
export const synchronisation: FamilySetUp = (play) => {
  const { engine } = play;
  const makers = {
    mutex: ({ recursive }: Declared) => engine.mutex({ recursive }),
    semaphore: ({ count }: Declared) => engine.semaphore(count),
    barrier: ({ count }: Declared) => engine.barrier(count),
    condition: () => engine.conditionVariable(),
  };
  const declared = Object.entries(play.keys<{ sync: Record<string, Declared> }>().sync ?? {});
  const objects = new Map(declared.map(([name, object]) => [name, makers[object.kind](object)]));
  const mutex = (step: Names): Mutex => named(objects, step.mutex) as Mutex;
  const semaphore = (step: Names): Semaphore => named(objects, step.semaphore) as Semaphore;
  const condition = (step: Names): ConditionVariable => named(objects, step.condition) as ConditionVariable;
  return {
    steps: {
      lock: (step: Names) => mutex(step).lock(),
      tryLock: (step: Names) => mutex(step).tryLock(),
      unlock: (step: Names) => mutex(step).unlock(),
      acquire: (step: Names) => reportTimeout(semaphore(step).acquire({ timeout: unlessNegative(step.timeout) })),
      release: (step: Names) => semaphore(step).release(),
      semaphoreCount: (step: Names) => semaphore(step).count(),
      barrier: (step: Names) => (named(objects, step.barrier) as Barrier).wait(),
      conditionWait: (step: Names) =>
        reportTimeout(condition(step).wait(mutex(step), { timeout: unlessNegative(step.timeout) })),
      notifyOne: (step: Names) => condition(step).notifyOne(),
      notifyAll: (step: Names) => condition(step).notifyAll(),
    },
  };
};
