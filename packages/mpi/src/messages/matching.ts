import type { Transfer } from '@sim/s4u';
import { copyInto, copyOf, isTypedArray } from '../data/payload.js';
import type { Endpoint } from './endpoint.js';
import { failureAwaiting } from './failures.js';
import { receivedBy } from './request.js';
import type { Post } from './post.js';

/** What travels with each message, beside its data. */
const ENVELOPE_BYTES = 16;

/** Whether a send is complete as soon as it is posted. */
export function isDetached({ mode, bytes, owner }: Post): boolean {
  return mode === 'buffered' || (mode === 'standard' && bytes < owner.job.detachedBelow);
}

export function postSend(send: Post): void {
  const { job } = send.owner;
  const destination = send.peer as Endpoint;
  if (job.hasFailures) {
    const failure = failureAwaiting(send);
    if (failure) return send.fail(failure);
  }
  send.isDetached = isDetached(send);
  if (send.isDetached) send.complete();
  const receive = destination.receives.receiveFor(send);
  if (receive !== undefined) {
    destination.receives.remove(receive);
    return match(send, receive, false);
  }
  destination.sends.add(send);
  if (send.bytes < job.eagerBelow && send.mode !== 'synchronous') startFlow(send);
  destination.idleProbe?.complete();
}

export function postReceive(receive: Post): void {
  const { sends, receives, job } = receive.owner;
  const send = sends.sendFor(receive, job.eagerBelow > 0);
  if (send !== undefined) {
    sends.remove(send);
    return match(send, receive, send.isClosed);
  }
  const failure = job.hasFailures && failureAwaiting(receive);
  if (failure) receive.fail(failure);
  else receives.add(receive);
}

/** The data moves here, at no cost: the receiver may not look at it before the flow has ended. */
export function match(send: Post, receive: Post, isCopy: boolean): void {
  const { data } = send;
  send.partner = receive;
  receive.partner = send;
  send.data = undefined;
  if (receive.into !== undefined && isTypedArray(data)) copyInto((receive.data = receive.into), data);
  else receive.data = isCopy ? data : copyOf(data);
  receive.onMatch?.(receivedBy(receive));
  if (send.failure) receive.fail(send.failure);
  else if (send.hasArrived) receive.complete();
  else if (!send.flow) startFlow(send);
}

function startFlow(send: Post): void {
  const { owner, peer, bytes } = send;
  if (owner.job.isObserved) announceFlow(send);
  send.flow = owner.actor.host.sendToAsync((peer as Endpoint).actor.host, bytes + ENVELOPE_BYTES);
  send.flow.onEnd((flow) => endFlow(send, flow));
}

function announceFlow(send: Post): void {
  for (const observer of send.owner.job.observers) observer.flowStarted?.(send);
}

function endFlow(send: Post, { error }: Transfer): void {
  if (error !== undefined) {
    // An eager message stays in its queue, for its receive to learn of the failure.
    send.failure = error;
    send.complete();
    send.partner?.fail(error);
    return send.collective?.fail(error);
  }
  send.hasArrived = true;
  send.complete();
  send.partner?.complete();
}
