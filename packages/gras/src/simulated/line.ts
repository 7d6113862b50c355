import { CanceledError, TimeoutError, type Op, type Send } from '@sim/s4u';
import { lossError, type Line, type Packet } from '../world.js';
import type { SimulatedWorld } from './world.js';

/** What a process's mailbox carries: a packet, and the receiver's end of the connection. */
export interface Delivery {
  readonly line: SimulatedLine;
  readonly packet: Packet;
}

/** One end of a simulated connection. */
export class SimulatedLine implements Line {
  loss: string | undefined = undefined;
  private other: SimulatedLine = this;
  private readonly underWay = new Set<Send<Delivery>>();

  private constructor(
    private readonly world: SimulatedWorld,
    readonly peerPort: number | undefined,
  ) {
    world.lines.add(this);
  }

  /** Makes both ends, and gives the client's. */
  static join(client: SimulatedWorld, clientPort: number | undefined, server: SimulatedWorld, port: number): Line {
    const [near, far] = [new SimulatedLine(client, port), new SimulatedLine(server, clientPort)];
    near.other = far;
    far.other = near;
    return near;
  }

  get peerHost(): string {
    return this.other.world.actor.host.name;
  }

  *send(packet: Packet, bytes: number, deadline: number): Op<boolean> {
    if (this.loss) throw lossError(this);
    const send = this.start(packet, bytes);
    try {
      yield* send.wait(
        deadline < Infinity ? { timeout: Math.max(0, deadline - this.world.actor.engine.now) } : undefined,
      );
      return true;
    } catch (error) {
      if (!(error instanceof TimeoutError)) throw error instanceof CanceledError ? lossError(this) : error;
      send.cancel();
      return false;
    }
  }

  *reply(packet: Packet, bytes: number): Op<void> {
    yield* this.send(packet, bytes, Infinity);
  }

  post(packet: Packet): void {
    if (!this.loss) this.start(packet, packet.body.length);
  }

  close(reason = 'it was closed'): void {
    if (this.loss) return;
    this.loss = reason;
    this.world.lines.delete(this);
    for (const send of this.underWay) send.cancel();
    this.world.endpoint.lose(this);
    this.other.close(reason);
  }

  private start(packet: Packet, bytes: number): Send<Delivery> {
    const { other, world, underWay } = this;
    const name = 'name' in packet ? packet.name : packet.kind;
    const host = world.actor.engine.currentActor ? undefined : world.actor.host;
    const send = other.world.mailbox.putAsync({ line: other, packet }, { bytes, name, host });
    underWay.add(send);
    return send.onEnd(() => underWay.delete(send));
  }
}
