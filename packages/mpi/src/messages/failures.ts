import { HostFailureError, NetworkFailureError } from '@sim/s4u';
import { standardName, withLongStack } from '../errors.js';
import type { JobState } from '../job-state.js';
import type { Endpoint } from './endpoint.js';
import type { Post } from './post.js';

function lossOf({ rank, actor: { host } }: Endpoint): Error {
  return host.isOn
    ? new NetworkFailureError(`Rank ${rank} was killed.`)
    : new HostFailureError(`Rank ${rank} is lost: ${host} is off.`);
}

/** Why an unmatched post can never be matched, if so. A receive from any source is told of each loss once. */
export function failureAwaiting(post: Post): Error | undefined {
  const { owner, peer, collective, context } = post;
  if (collective?.failure) return collective.failure;
  if (peer) return peer.state === 'lost' ? lossOf(peer) : undefined;
  const { lost } = owner.job;
  const unseen = lost.slice(owner.lossesSeen).find((rank) => context.members.includes(rank));
  if (unseen) owner.lossesSeen = lost.length;
  const isAlone = (): boolean => context.members.every((rank) => rank === owner || rank.state !== 'running');
  const cause = unseen ?? (isAlone() ? context.members.find((rank) => rank.state === 'lost') : undefined);
  return cause && lossOf(cause);
}

/** Ends the waits that a killed rank would have ended. Ranks that die at one date are dealt with together. */
export function loseRank(endpoint: Endpoint): void {
  const { job } = endpoint;
  job.hasFailures = true;
  job.lost.push(endpoint);
  for (const receive of endpoint.receives.toArray()) endpoint.receives.remove(receive);
  if (job.isSweepDue) return;
  job.isSweepDue = true;
  job.engine.at(job.engine.now, () => sweep(job));
}

function sweep(job: JobState): void {
  job.isSweepDue = false;
  for (const endpoint of job.endpoints) {
    for (const send of endpoint.sends.toArray()) {
      if (endpoint.state === 'lost') send.fail(lossOf(endpoint));
      else if (send.owner.state === 'lost' && !send.isDetached) send.fail(lossOf(send.owner));
    }
    for (const receive of endpoint.receives.toArray()) {
      const failure = receive.queue && failureAwaiting(receive);
      if (failure) receive.fail(failure);
    }
    endpoint.idleProbe?.complete();
    for (const window of endpoint.windows ?? []) window.releaseLocksOfLostRanks();
  }
}

/** True if the wait for a complete post throws. */
export function hasError({ failure, partner, isSend, bytes }: Post): boolean {
  return failure !== undefined || (!isSend && partner !== undefined && partner.bytes > bytes);
}

/** What the wait for a complete post throws, if anything. */
export function errorOf(post: Post, caller: Endpoint): Error | undefined {
  if (!hasError(post)) return undefined;
  const { failure } = post;
  if (failure) {
    const Kind = failure instanceof HostFailureError ? HostFailureError : NetworkFailureError;
    const place = `Rank ${caller.rank}, in ${standardName(caller.call.name)}`;
    return withLongStack(() => new Kind(`${place}: ${post} failed. ${failure.message}`));
  }
  const partner = post.partner as Post;
  const message = `the message from rank ${partner.source} with tag ${partner.tag} has ${partner.bytes} bytes`;
  return caller.misuse('Truncated', `${message}, but the receive has room for ${post.bytes}. Give it more room.`);
}
