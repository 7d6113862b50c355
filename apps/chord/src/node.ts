import { NetworkFailureError, TimeoutError, type Engine, type Mailbox, type Op } from '@sim/s4u';
import { BITS, distance, isBetween } from './ring.js';

/** All that one node knows of another. */
interface Peer {
  readonly id: number;
  readonly inbox: Mailbox<Request>;
}

/** A remote call. The function stands for a message's type and arguments, and runs on the node that gets it. */
interface Request {
  answer(node: ChordNode): unknown;
  readonly replyTo: Mailbox;
}

export const SUCCESSORS = 8;
const MESSAGE = { bytes: 100, timeout: 1 };

/** One node of the protocol of Stoica et al. (2001), with iterative lookups and a list of successors. */
export class ChordNode implements Peer {
  readonly inbox: Mailbox<Request>;
  successors: Peer[] = [];
  predecessor: Peer | undefined = undefined;
  /** Shortcuts: finger `i` owns the key that is 1 / 2^(i + 1) of the circle ahead. */
  fingers: Peer[] = [];
  private predecessorSeenAt = 0;
  private nextFinger = 0;

  constructor(
    private readonly engine: Engine,
    readonly id: number,
    /** Seconds between two stabilisations. */
    private readonly period: number,
  ) {
    this.inbox = engine.mailbox();
  }

  fingerKey(index: number): number {
    return (this.id + 2 ** (BITS - 1 - index)) >>> 0;
  }

  /** Nearer keys belong to the successor, so a ring of n nodes has about log2(n) fingers each. */
  needsFinger(index: number): boolean {
    return index < BITS && !isBetween(this.id, this.fingerKey(index), (this.successors[0] ?? this).id);
  }

  *serve(): Op<void> {
    for (;;) {
      try {
        const { answer, replyTo } = yield* this.inbox.get();
        replyTo.putAsync(answer(this), MESSAGE);
      } catch (error) {
        // The caller crashed while its request was on the way.
        if (!(error instanceof NetworkFailureError)) throw error;
      }
    }
  }

  /** Goes from node to node until the key's owner answers, backing up from those that are silent. */
  *lookUp(key: number, start: Peer = this): Op<{ owner: Peer; hops: number } | undefined> {
    const path = [{ peer: start, isOwner: false }];
    const silent: Peer[] = [];
    while (path.length > 0) {
      const { peer, isOwner } = path[path.length - 1];
      const next = yield* this.call(peer, (node) => (isOwner ? { peer, isOwner } : node.nextHop(key, silent)));
      if (next && isOwner) return { owner: peer, hops: path.length - 1 };
      if (next) path.push(next);
      else {
        silent.push(peer);
        path.pop();
      }
    }
    return undefined;
  }

  /** Finds its successor through any member, and starts from that node's fingers. The others learn of it as they stabilise. */
  *join(member: Peer): Op<boolean> {
    const found = yield* this.lookUp(this.id, member);
    const fingers = found && (yield* this.call(found.owner, (node) => [...node.fingers]));
    if (!fingers) return false;
    this.successors = [found.owner];
    this.fingers = fingers;
    yield* this.stabilize();
    return true;
  }

  /** Greets the first successor that answers, copies its list, and moves on to any node that has come in between. */
  *stabilize(): Op<void> {
    const silent: Peer[] = [];
    for (;;) {
      const successor = this.successors[0] ?? this.fingers.findLast((peer) => !silent.includes(peer)) ?? this;
      const view = yield* this.call(successor, (node) => node.greetedBy(this));
      if (!view) {
        silent.push(successor);
        this.successors.shift();
        continue;
      }
      const { predecessor, successors } = view;
      this.successors = [successor, ...successors].slice(0, SUCCESSORS);
      if (predecessor === this || predecessor === successor || silent.includes(predecessor)) return;
      if (!isBetween(this.id, predecessor.id, successor.id)) return;
      this.successors.unshift(predecessor);
    }
  }

  /** Refreshes one finger, each in turn. */
  *fixFinger(): Op<void> {
    const index = this.needsFinger(this.nextFinger) ? this.nextFinger : 0;
    this.nextFinger = index + 1;
    const found = yield* this.lookUp(this.fingerKey(index));
    if (found) this.fingers[Math.min(index, this.fingers.length)] = found.owner;
  }

  /** The successor if it owns the key, or else the known node that is closest before the key. */
  private nextHop(key: number, silent: readonly Peer[]): { peer: Peer; isOwner: boolean } | undefined {
    let best = this.successors.find((peer) => !silent.includes(peer));
    if (!best) return undefined;
    if (isBetween(this.id, key, best.id)) return { peer: best, isOwner: true };
    for (const peer of this.fingers) {
      if (distance(peer.id, key - 1) < distance(best.id, key - 1) && !silent.includes(peer)) best = peer;
    }
    return { peer: best, isOwner: false };
  }

  /** Takes the caller as its predecessor if it is closer, or if the present one has missed its turn. */
  private greetedBy(peer: Peer): { predecessor: Peer; successors: Peer[] } {
    const { now } = this.engine;
    let { predecessor = peer } = this;
    const isCloser = peer !== this && isBetween(predecessor.id, peer.id, this.id);
    if (isCloser || now - this.predecessorSeenAt > 1.5 * this.period) predecessor = peer;
    if (predecessor === peer) this.predecessorSeenAt = now;
    this.predecessor = predecessor;
    return { predecessor, successors: [...this.successors] };
  }

  /** Gives nothing if the peer does not answer in time, which is all that a node can know of a crash. */
  private *call<T>(peer: Peer, answer: (node: ChordNode) => T): Op<T | undefined> {
    if (peer === this) return answer(this);
    const replyTo = this.engine.mailbox();
    try {
      yield* peer.inbox.put({ answer, replyTo }, MESSAGE);
      return (yield* replyTo.get({ timeout: MESSAGE.timeout })) as T;
    } catch (error) {
      if (error instanceof TimeoutError || error instanceof NetworkFailureError) return undefined;
      throw error;
    }
  }
}
