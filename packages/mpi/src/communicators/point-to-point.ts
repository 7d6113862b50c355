import type { Op } from '@sim/s4u';
import { copyOf, countOf, isTypedArray, typeOf, type SizeOptions, type TypedArray } from '../data/payload.js';
import { shown } from '../errors.js';
import type { Endpoint } from '../messages/endpoint.js';
import { iprobe, probe } from '../messages/polling.js';
import { ANY, Post, type SendMode } from '../messages/post.js';
import { nothing, PersistentRequest, receivedBy, Request, type Received, type Status } from '../messages/request.js';
import { Start } from '../messages/start.js';
import type { Membership } from './membership.js';

/** Where a message goes, and how. */
export interface SendOptions extends SizeOptions {
  /** The receiver's rank in the communicator. With `null`, which is `MPI_PROC_NULL`, the call does nothing. */
  readonly to: number | null;
  /** A whole number that a receive may ask for, 0 by default. */
  readonly tag?: number;
  /** A synchronous send always waits for its receive, and a buffered one never does. A standard one waits if it is large. */
  readonly mode?: SendMode;
}

/** Which messages a receive or a probe takes. */
export interface ProbeOptions {
  /** The sender's rank in the communicator. Leave it out to accept any sender. With `null`, the call returns at once. */
  readonly from?: number | null;
  /** The tag that the message must have. Leave it out to accept any tag. */
  readonly tag?: number;
}

/** A receive takes a message of any size, unless `into` or a size limits it. */
export interface ReceiveOptions<T = unknown> extends ProbeOptions, SizeOptions {
  /** An array to fill, in place of a new one. Do not use it until the receive is complete. */
  readonly into?: T & TypedArray;
  /** Called as soon as a send is matched, before its bytes have travelled. It must not make MPI calls. */
  onMatch?(message: Received<T>): void;
}

const SIZE_KEYS = { bytes: true, count: true, type: true } as const;
const SEND_KEYS = { to: true, tag: true, mode: true, ...SIZE_KEYS } as const;
const PROBE_KEYS = { from: true, tag: true } as const;
const RECEIVE_KEYS = { ...PROBE_KEYS, ...SIZE_KEYS, into: true, onMatch: true } as const;
const BLOCKING_NAMES = { standard: 'send', synchronous: 'ssend', buffered: 'bsend' };
const NONBLOCKING_NAMES = { standard: 'isend', synchronous: 'issend', buffered: 'ibsend' };

function checkTag(caller: Endpoint, tag: number): number {
  if (Number.isInteger(tag) && tag >= 0) return tag;
  throw caller.misuse('InvalidTag', `the tag is ${shown(tag)}. It must be a whole number, 0 or more, or left out.`);
}

// Comparing a few keys takes much less time than looking each one up.
function isUsualSend(options: SendOptions | undefined): boolean {
  for (const key in options) if (key !== 'to' && key !== 'tag') return false;
  return typeof options === 'object' && options !== null;
}

function receiveOptions<T>(member: Membership, options: ReceiveOptions<T> | undefined): ReceiveOptions<T> {
  for (const key in options)
    if (key !== 'from' && key !== 'tag' && key !== 'into') return member.options(options, RECEIVE_KEYS);
  return typeof options === 'object' && options !== null ? options : member.options(options, RECEIVE_KEYS);
}

function sendPost(member: Membership, data: unknown, given: SendOptions): Post {
  const { caller, context } = member;
  const options = isUsualSend(given) ? given : member.options(given, SEND_KEYS);
  const { to, tag = 0, mode = 'standard' } = options;
  if (mode !== 'standard' && mode !== 'synchronous' && mode !== 'buffered') {
    throw caller.misuse('InvalidArgument', `the mode is ${shown(mode)}. It must be standard, synchronous or buffered.`);
  }
  const peer = to === null ? undefined : context.members[member.checkRank('to', to)];
  const type = typeOf(caller, data, options);
  const bytes = (countOf(caller, data, options, type) ?? 0) * type.size;
  const post = new Post(caller, true, context, peer, checkTag(caller, tag), bytes);
  post.isNull = to === null;
  post.senderRank = member.rank;
  post.mode = mode;
  post.type = type;
  post.data = data;
  return post;
}

function receivePost<T>(member: Membership, options: ReceiveOptions<T>): Post {
  const { caller, context } = member;
  const { from, tag, into } = options;
  if (into !== undefined && !isTypedArray(into)) {
    throw caller.misuse('InvalidArgument', `"into" is ${shown(into)}. It must be a typed array.`);
  }
  const peer = from === null || from === undefined ? undefined : context.members[member.checkRank('from', from)];
  const type = typeOf(caller, into, options);
  const count = countOf(caller, into, options, type);
  const room = count === undefined ? Infinity : count * type.size;
  const post = new Post(caller, false, context, peer, tag === undefined ? ANY : checkTag(caller, tag), room);
  post.isNull = from === null;
  post.type = type;
  post.into = into;
  post.onMatch = options.onMatch;
  return post;
}

const sendRequest = (send: Post): Request => new Request(send.owner, [send], nothing);
const receiveRequest = <T>(receive: Post): Request<Received<T>> => new Request(receive.owner, [receive], receivedBy<T>);

function* exchange<T>(send: Post, receive: Post): Op<Received<T>> {
  const { owner } = send;
  if (send.isNull) return yield* owner.transfer(receive, receivedBy<T>);
  if (receive.isNull) yield* owner.transfer(send, nothing);
  else if (send.peer === owner && receive.peer === owner) yield* owner.copyToSelf(send, receive);
  else yield* owner.waitAll([yield* owner.start(send, false), owner.startReceive(receive)]);
  return receivedBy(receive);
}

function* statusOf(receive: Post, look: (receive: Post) => Op<Post | undefined>): Op<Status | undefined> {
  if (receive.isNull) return { source: -1, tag: -1, bytes: 0 };
  const send = yield* look(receive);
  return send && { source: send.senderRank, tag: send.tag, bytes: send.bytes };
}

/** The calls of a communicator that move one message. */
export abstract class PointToPoint {
  /** The caller's rank in this communicator, from 0. */
  readonly rank: number;
  /** How many ranks this communicator has. */
  readonly size: number;

  /** @internal */
  constructor(
    /** @internal */
    readonly member: Membership,
  ) {
    this.rank = member.rank;
    this.size = member.size;
  }

  /**
   * Sends a value, or only a size if the value is `null`. You may change a typed array again as soon as the call
   * returns.
   */
  send(data: unknown, options: SendOptions): Op<void> {
    const { member } = this;
    const call = member.begin(options?.mode === undefined ? 'send' : (BLOCKING_NAMES[options.mode] ?? 'send'), 'send');
    const post = sendPost(member, data, options);
    if (member.caller.job.isObserved) call.posts = [post];
    return member.caller.perform(member.caller.transfer(post, nothing));
  }

  /** Starts a send. Do not change a typed array until the request is complete. */
  isend(data: unknown, options: SendOptions): Op<Request> {
    const { member } = this;
    const call = member.begin(
      options?.mode === undefined ? 'isend' : (NONBLOCKING_NAMES[options.mode] ?? 'isend'),
      'isend',
    );
    const post = sendPost(member, data, options);
    if (member.caller.job.isObserved) call.posts = [post];
    return member.caller.perform(new Start(post, false, sendRequest));
  }

  /**
   * Waits for a message, and returns it. It is an error if the message is larger than `into` or than the size in the
   * options.
   */
  recv<T = unknown>(options?: ReceiveOptions<T>): Op<Received<T>> {
    const { member } = this;
    const call = member.begin('recv');
    const post = receivePost(member, receiveOptions(member, options));
    if (member.caller.job.isObserved) call.posts = [post];
    return member.caller.perform(member.caller.transfer(post, receivedBy<T>));
  }

  /** Starts a receive, and returns a request whose `wait` returns the message. */
  irecv<T = unknown>(options?: ReceiveOptions<T>): Op<Request<Received<T>>> {
    const { member } = this;
    const call = member.begin('irecv');
    const post = receivePost(member, receiveOptions(member, options));
    if (member.caller.job.isObserved) call.posts = [post];
    return member.caller.perform(new Start(post, false, receiveRequest<T>));
  }

  /** Sends and receives at once, so that ranks that all do so cannot block each other. */
  sendrecv<T = unknown>(data: unknown, send: SendOptions, receive?: ReceiveOptions<T>): Op<Received<T>> {
    const { member } = this;
    const call = member.begin('sendrecv');
    const outgoing = sendPost(member, data, send);
    const incoming = receivePost(member, receiveOptions(member, receive));
    // Receiving into the array that is sent is MPI_Sendrecv_replace.
    if (incoming.into && isTypedArray(data) && data.buffer === incoming.into.buffer) outgoing.data = copyOf(data);
    call.posts = [outgoing, incoming];
    return member.caller.perform(exchange<T>(outgoing, incoming));
  }

  /** Creates a persistent request for a send. Each call of its `start` posts the send again. */
  sendInit(data: unknown, options: SendOptions): PersistentRequest {
    const { member } = this;
    member.begin('sendInit');
    sendPost(member, data, options);
    const kept = { ...options };
    return new PersistentRequest(member.caller, () => sendPost(member, data, kept), nothing);
  }

  /** Creates a persistent request for a receive. Each call of its `start` posts the receive again. */
  recvInit<T = unknown>(options?: ReceiveOptions<T>): PersistentRequest<Received<T>> {
    const { member } = this;
    member.begin('recvInit');
    const kept = { ...member.options(options, RECEIVE_KEYS) };
    receivePost(member, kept);
    return new PersistentRequest(member.caller, () => receivePost(member, kept), receivedBy<T>);
  }

  /** Polls until a receive with these options would find a message, and describes that message. */
  probe(options?: ProbeOptions): Op<Status> {
    return this.look('probe', options, probe) as Op<Status>;
  }

  /**
   * Computes for the time that `smpi/iprobe` gives, and then describes the message that a receive would take. Returns
   * `undefined` if there is none.
   */
  iprobe(options?: ProbeOptions): Op<Status | undefined> {
    return this.look('iprobe', options, iprobe);
  }

  private look(name: string, options: ProbeOptions | undefined, how: typeof iprobe): Op<Status | undefined> {
    const { member } = this;
    member.begin(name);
    return member.caller.perform(statusOf(receivePost(member, member.options(options, PROBE_KEYS)), how));
  }
}
