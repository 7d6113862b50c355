import { UsageError } from '@sim/s4u';
import { programOf } from '../program.js';
import type { Order, Report } from './orders.js';
import type { PortMap } from './port-map.js';
import { runForReal } from './run-for-real.js';

type Functions = Readonly<Record<string, unknown>>;

function report(message: Report): void {
  process.send?.(message, () => {});
}

function nextOrder<Kind extends Order['kind']>(kind: Kind): Promise<Order & { kind: Kind }> {
  return new Promise((resolve) => {
    process.on('message', (order: Order) => order.kind === kind && resolve(order as Order & { kind: Kind }));
  });
}

function launchersPortMap(): PortMap {
  const waiting = new Map<number, (value: never) => void>();
  let calls = 0;
  process.on('message', (order: Order) => {
    if (order.kind !== 'result') return;
    waiting.get(order.id)?.(order.value as never);
    waiting.delete(order.id);
  });
  const remote =
    (method: keyof PortMap) =>
    (...args: unknown[]): Promise<never> =>
      new Promise((resolve) => {
        waiting.set(++calls, resolve);
        report({ kind: 'ports', id: calls, method, args });
      });
  return { claim: remote('claim'), release: remote('release'), find: remote('find') };
}

/**
 * Runs the process that `launch` started this script for. `load` is given the launch's `input`, and returns the functions by
 * name. It rejects with the error that the process did not catch.
 */
export async function joinLaunch(load: (input: unknown) => Functions | Promise<Functions>): Promise<void> {
  if (!process.send) throw new UsageError('joinLaunch() is for the script that launch() starts.');
  const leave = (): never => process.exit(1);
  process.on('disconnect', leave);
  if (!process.connected) leave();
  try {
    report({ kind: 'joined' });
    const { assignment, input } = await nextOrder('prepare');
    const name = assignment.entry.function;
    const program = programOf((await load(input))[name]);
    if (!program) throw new UsageError(`"${name}" is not among the functions that protocol.process() made.`);
    report({ kind: 'ready' });
    const { epoch } = await nextOrder('start');
    await runForReal(program, assignment, { epoch, ports: launchersPortMap() });
  } finally {
    process.off('disconnect', leave);
    if (process.connected) process.disconnect();
  }
}
