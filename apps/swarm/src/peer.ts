import type { Actor, Engine, Host, Mailbox, Op } from '@sim/s4u';

type Body =
  | { readonly type: 'hello' | 'welcome'; readonly pieces: readonly number[] }
  | { readonly type: 'choke' | 'unchoke' }
  | { readonly type: 'have' | 'request' | 'piece'; readonly piece: number };
type Message = Body & { readonly from: Peer };

/** What a peer knows of one of its neighbours. */
class Neighbour {
  readonly pieces = new Set<number>();
  /** It lets us download. */
  isOpen = false;
  /** A request of ours is under way. */
  isBusy = false;
  /** Pieces that it gave us since the last round of choking. */
  gifts = 0;

  constructor(readonly peer: Peer) {}
}

/** What all peers agree on. */
interface Torrent {
  readonly pieces: number;
  readonly pieceBytes: number;
  /** How many neighbours a peer uploads to at once. */
  readonly slots: number;
}

const CHOKING_PERIOD = 10;

/** A peer asks for the rarest pieces first, and uploads to those who give it the most. */
export class Peer {
  readonly pieces = new Set<number>();
  uploaded = 0;
  private readonly inbox: Mailbox<Message>;
  private readonly neighbours = new Map<Peer, Neighbour>();
  private readonly unchoked = new Set<Neighbour>();
  private readonly requested = new Set<number>();
  /** For each piece, how many neighbours have it. */
  private readonly copies: number[];

  constructor(
    engine: Engine,
    readonly host: Host,
    private readonly torrent: Torrent,
  ) {
    this.inbox = engine.mailbox();
    this.copies = new Array<number>(torrent.pieces).fill(0);
  }

  /** Greets the peers that the tracker gave, then handles messages for ever. */
  *run(self: Actor, contacts: readonly Peer[], onComplete: () => void): Op<void> {
    this.inbox.setReceiver(self);
    this.host.spawn('choker', (choker) => this.chokeInRounds(choker), { daemon: true });
    for (const contact of contacts) {
      this.neighbours.set(contact, new Neighbour(contact));
      this.send(contact, { type: 'hello', pieces: [...this.pieces] });
    }
    for (;;) {
      const message = yield* this.inbox.get();
      const neighbour = this.neighbours.get(message.from) ?? new Neighbour(message.from);
      this.neighbours.set(message.from, neighbour);
      this.handle(message, neighbour);
      if (message.type === 'piece' && this.pieces.size === this.torrent.pieces) onComplete();
      this.requestFrom(neighbour, self);
      this.fillSlots(self);
    }
  }

  private handle(message: Message, neighbour: Neighbour): void {
    switch (message.type) {
      case 'hello':
      case 'welcome':
        if (message.type === 'hello') this.send(neighbour.peer, { type: 'welcome', pieces: [...this.pieces] });
        return message.pieces.forEach((piece) => this.notePiece(neighbour, piece));
      case 'have':
        return this.notePiece(neighbour, message.piece);
      case 'choke':
      case 'unchoke':
        neighbour.isOpen = message.type === 'unchoke';
        return;
      case 'request':
        // An actor of its own, so that uploads share the line and short messages do not wait behind them.
        return void this.host.spawn('upload', () => this.upload(neighbour.peer, message.piece));
      case 'piece':
        this.pieces.add(message.piece);
        neighbour.isBusy = false;
        neighbour.gifts++;
        for (const peer of this.neighbours.keys()) this.send(peer, { type: 'have', piece: message.piece });
    }
  }

  private notePiece({ pieces }: Neighbour, piece: number): void {
    if (!pieces.has(piece)) this.copies[piece]++;
    pieces.add(piece);
  }

  private requestFrom(neighbour: Neighbour, { random }: Actor): void {
    if (!neighbour.isOpen || neighbour.isBusy) return;
    const wanted = [...neighbour.pieces].filter((piece) => !this.pieces.has(piece) && !this.requested.has(piece));
    if (wanted.length === 0) return;
    const fewest = wanted.reduce((least, piece) => Math.min(least, this.copies[piece]), Infinity);
    const piece = random.pick(wanted.filter((candidate) => this.copies[candidate] === fewest));
    this.requested.add(piece);
    neighbour.isBusy = true;
    this.send(neighbour.peer, { type: 'request', piece });
  }

  private *upload(to: Peer, piece: number): Op<void> {
    yield* this.host.sendTo(to.host, this.torrent.pieceBytes);
    this.uploaded++;
    this.send(to, { type: 'piece', piece });
  }

  /** Tit for tat: the best givers keep their slots. The last slot goes to anyone, so that newcomers get a start. */
  private *chokeInRounds(self: Actor): Op<void> {
    for (;;) {
      yield* self.sleep(CHOKING_PERIOD);
      const ranking = self.random.shuffle(this.interested()).sort((a, b) => b.gifts - a.gifts);
      const chosen = ranking.splice(0, this.torrent.slots - 1);
      if (ranking.length > 0) chosen.push(self.random.pick(ranking));
      for (const neighbour of this.neighbours.values()) {
        this.setUnchoked(neighbour, chosen.includes(neighbour));
        neighbour.gifts = 0;
      }
    }
  }

  /** Between rounds, a slot that has no use goes to someone who has one. */
  private fillSlots({ random }: Actor): void {
    for (const neighbour of this.unchoked) if (!this.interests(neighbour)) this.setUnchoked(neighbour, false);
    const free = this.torrent.slots - this.unchoked.size;
    const waiting = free > 0 ? this.interested().filter((neighbour) => !this.unchoked.has(neighbour)) : [];
    for (const neighbour of random.shuffle(waiting).slice(0, free)) this.setUnchoked(neighbour, true);
  }

  private interested(): Neighbour[] {
    return [...this.neighbours.values()].filter((neighbour) => this.interests(neighbour));
  }

  private interests({ pieces }: Neighbour): boolean {
    if (pieces.size === this.torrent.pieces) return false;
    return pieces.size < this.pieces.size || [...this.pieces].some((piece) => !pieces.has(piece));
  }

  private setUnchoked(neighbour: Neighbour, isUnchoked: boolean): void {
    if (this.unchoked.has(neighbour) === isUnchoked) return;
    if (isUnchoked) this.unchoked.add(neighbour);
    else this.unchoked.delete(neighbour);
    this.send(neighbour.peer, { type: isUnchoked ? 'unchoke' : 'choke' });
  }

  private send(to: Peer, body: Body): void {
    const bytes = 'pieces' in body ? 68 + Math.ceil(this.torrent.pieces / 8) : 17;
    to.inbox.putAsync({ ...body, from: this }, { bytes }).detach();
  }
}
