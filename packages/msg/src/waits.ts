import { testAny, TimeoutError, waitAny, type Op, type SimulationError, type TimeoutOptions } from '@sim/s4u';
import { statusOf, type Comm, type CommStatus } from './comm.js';
import type { Task } from './task.js';

function indexOfEnded(comms: readonly Comm[], ended: unknown): number {
  const index = comms.findIndex(({ activity }) => activity === ended);
  comms[index].isKnownOver = true;
  return index;
}

export function* testOne(comm: Comm): Op<boolean> {
  return (comm.isKnownOver = yield* comm.activity.test());
}

export function* testFirst(comms: readonly Comm[]): Op<number | undefined> {
  const over = yield* testAny(comms.map(({ activity }) => activity));
  return over && indexOfEnded(comms, over);
}

export function* waitOne<Data>(comm: Comm<Data>, limit: TimeoutOptions): Op<Task<Data>> {
  try {
    yield* comm.activity.wait(limit);
  } catch (error) {
    comm.isKnownOver ||= !(error instanceof TimeoutError);
    throw error;
  }
  comm.isKnownOver = true;
  return comm.activity.payload;
}

export function* waitFirst(comms: readonly Comm[], limit: TimeoutOptions): Op<number> {
  const activities = comms.map(({ activity }) => activity);
  try {
    return indexOfEnded(comms, yield* waitAny(activities, limit));
  } catch (error) {
    if (statusOf(error) === 'Timeout') throw error;
    return indexOfEnded(comms, (error as SimulationError).activity);
  }
}

export function* waitEach(comms: readonly Comm[], limit: TimeoutOptions): Op<CommStatus[]> {
  const statuses: CommStatus[] = [];
  for (const comm of comms) {
    try {
      yield* waitOne(comm, limit);
      statuses.push('OK');
    } catch (error) {
      statuses.push(statusOf(error));
    }
  }
  return statuses;
}
