import type { Op } from '@sim/s4u';
import type { Endpoint } from './endpoint.js';
import { endPoll, sleepBeforeTest } from './polling.js';
import type { Post } from './post.js';
import type { Request } from './request.js';

type Requests = readonly Request<unknown>[];

/** A request may be listed twice, but gives its posts once. */
function openPosts(requests: Requests): Post[] {
  const open = [];
  for (let i = 0; i < requests.length; i++) {
    const { isActive, isListed, posts } = requests[i];
    if (isActive && !isListed) for (let k = 0; k < posts.length; k++) open.push(posts[k]);
    requests[i].isListed = true;
  }
  for (let i = 0; i < requests.length; i++) requests[i].isListed = false;
  return open;
}

function closeIfOver(requests: Requests): void {
  for (let i = 0; i < requests.length; i++) requests[i].closeIfOver();
}

export function* waitall<T>(caller: Endpoint, requests: readonly Request<T>[]): Op<T[]> {
  try {
    yield* caller.waitAll(openPosts(requests));
  } finally {
    closeIfOver(requests);
  }
  return requests.map((request) => request.result as T);
}

function firstComplete(requests: Requests): number {
  return requests.findIndex((request) => request.isActive && request.isComplete);
}

export function* waitany(caller: Endpoint, requests: Requests): Op<number | undefined> {
  if (!requests.some((request) => request.isActive)) return undefined;
  let index = requests.findIndex(
    ({ isActive, isCollective, posts }) => isActive && !isCollective && posts[0].isDetached,
  );
  while (index < 0 && (index = firstComplete(requests)) < 0) yield* caller.blockOnSome(openPosts(requests), 1);
  yield* requests[index].waitSteps();
  return index;
}

export function* waitsome(caller: Endpoint, requests: Requests): Op<number[]> {
  const first = yield* waitany(caller, requests);
  return first === undefined ? [] : [first, ...(yield* testsome(requests))].sort((a, b) => a - b);
}

export function* testsome(requests: Requests): Op<number[]> {
  const closed = [];
  for (const [index, request] of requests.entries()) {
    if (request.isActive && (yield* request.testSteps())) closed.push(index);
  }
  return closed;
}

export function* testall(requests: Requests): Op<boolean> {
  yield* testsome(requests);
  return !requests.some((request) => request.isActive);
}

export function* testany(caller: Endpoint, requests: Requests): Op<number | undefined> {
  if (!requests.some((request) => request.isActive)) return undefined;
  yield* sleepBeforeTest(caller, 'testany');
  const index = firstComplete(requests);
  if (index >= 0) yield* requests[index].waitSteps();
  yield* endPoll(caller, 'testany', index >= 0);
  return index < 0 ? undefined : index;
}
