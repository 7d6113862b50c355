import type { Activity, Actor, Exec, Host, Io, ParallelExec, Receive, RequestKind, Send, Transfer } from '@sim/s4u';
import type { Content } from '../content.js';
import type { Declarations } from '../declarations.js';
import type { State } from '../sink.js';
import { ACTOR_STATES, HOST_STATES } from '../vocabulary.js';
import type { MachineTracks } from './machine-tracks.js';
import { Span, Track, type Tape } from './track.js';

class ActorTrack extends Track {
  /** The sleep or the wait that it is blocked in. */
  blocked: Span | undefined = undefined;
}

/** Records actors and what they do, tasks that belong to no actor, and messages. */
export class ActorRecorder {
  /** Weak, as a detached message may leave after its sender has ended. */
  private readonly actors = new WeakMap<Actor, ActorTrack>();
  private readonly spans = new Map<Activity<unknown>, Span | Span[]>();
  private readonly messages = new Map<Activity<unknown>, unknown>();
  private taskCount = 0;

  constructor(
    private readonly tape: Tape,
    private readonly machines: MachineTracks,
    private readonly declarations: Declarations,
    private readonly content: Content,
  ) {}

  track(actor: Actor): ActorTrack {
    let track = this.actors.get(actor);
    if (!track) {
      const name = `${actor.name}-${actor.pid}`;
      track = new ActorTrack(this.tape, this.machines.host(actor.host), { kind: 'actor', name });
      this.actors.set(actor, track);
    }
    return track;
  }

  blocked(actor: Actor, kind: RequestKind, target: unknown): void {
    const state =
      kind === 'sleep' ? ACTOR_STATES.sleep : this.content.states ? this.waitState(kind, target) : undefined;
    if (!state) return;
    const track = this.track(actor);
    track.blocked = track.enter(state);
  }

  unblocked(actor: Actor, kind: RequestKind): void {
    if (kind !== 'sleep' && !this.content.states) return;
    const track = this.track(actor);
    track.leave(track.blocked);
    track.blocked = undefined;
  }

  enterNamed(actor: Actor, state: string, group: string): void {
    this.track(actor).enter(this.declarations.namedState(group, state));
  }

  leaveNamed(actor: Actor, state: string, group: string): void {
    const track = this.track(actor);
    track.leave(track.find(this.declarations.namedState(group, state)));
  }

  started(activity: Activity<unknown>): void {
    const { kind } = activity;
    const actor = kind === 'send' ? (activity as Send<unknown>).sender : activity.owner;
    if (kind === 'transfer') this.startTransfer(activity as Transfer);
    else if (kind === 'custom' || ((kind === 'read' || kind === 'write') && !this.content.disks)) return;
    else if (actor) {
      const state = kind === 'exec' || kind === 'parallelExec' ? ACTOR_STATES.execute : ACTOR_STATES[kind];
      this.spans.set(activity, this.track(actor).enter(state));
    } else if (kind === 'exec') this.startTask(activity, HOST_STATES.execute, [(activity as Exec).host as Host]);
    else if (kind === 'parallelExec') this.startTask(activity, HOST_STATES.execute, (activity as ParallelExec).hosts);
    else if (kind === 'read' || kind === 'write') {
      this.startTask(activity, HOST_STATES[kind], [(activity as Io).disk?.host as Host]);
    }
  }

  matched(send: Send<unknown>, receive: Receive<unknown>): void {
    const { sender, bytes, channel } = send;
    if (!sender || !receive.receiver) return;
    const from = this.track(sender);
    const start = from.isAlive ? from : this.machines.host(sender.host);
    this.startMessage(receive, start, this.track(receive.receiver), channel.name, bytes);
  }

  ended(activity: Activity<unknown>): void {
    const { kind } = activity;
    if (this.content.messages && (kind === 'receive' || kind === 'transfer')) this.endMessage(activity);
    const spans = this.spans.get(activity);
    if (!spans) return;
    this.spans.delete(activity);
    if (spans instanceof Span) spans.track.leave(spans);
    else for (const span of spans) span.track.leave(span);
  }

  /** The state of a wait that no activity of the actor already explains. */
  private waitState(kind: RequestKind, target: unknown): State | undefined {
    if (kind === 'waitAny') {
      const activities = Array.isArray(target) ? (target as Activity<unknown>[]) : [];
      return activities.length === 0 || this.spans.get(activities[0]) instanceof Span ? undefined : ACTOR_STATES.wait;
    }
    if (kind !== 'wait') return ACTOR_STATES.wait;
    const activity = target as Activity<unknown>;
    if (this.spans.get(activity) instanceof Span) return undefined;
    // A file operation is an activity of a module's own, which says what it is.
    const verb = activity.kind === 'custom' ? /^(read|write)\b/.exec(String(activity))?.[0] : undefined;
    return ACTOR_STATES[(verb as 'read' | 'write' | undefined) ?? 'wait'];
  }

  private startTransfer(transfer: Transfer): void {
    const { owner, name, bytes } = transfer;
    const [source, destination] = [transfer.source as Host, transfer.destination as Host];
    if (!owner) {
      const send = this.enterTask(transfer, HOST_STATES.send, source);
      this.spans.set(transfer, [send, this.enterTask(transfer, HOST_STATES.receive, destination)]);
    } else if (this.content.states) this.spans.set(transfer, this.track(owner).enter(ACTOR_STATES.send));
    if (!this.content.messages) return;
    this.startMessage(transfer, this.machines.host(source), this.machines.host(destination), name ?? 'transfer', bytes);
  }

  private startTask(activity: Activity<unknown>, state: State, hosts: readonly Host[]): void {
    const spans = [...new Set(hosts)].map((host) => this.enterTask(activity, state, host));
    this.spans.set(activity, spans);
  }

  private enterTask({ name }: Activity<unknown>, state: State, host: Host): Span {
    return this.machines.host(host).enter(state, { id: ++this.taskCount, name });
  }

  private startMessage(activity: Activity<unknown>, from: Track, to: Track, label: string, bytes: number): void {
    const { sink, now } = this.tape;
    if (!from.isAlive || !to.isAlive) return;
    this.messages.set(activity, sink.startMessage(now, from.handle, to.handle, { label, bytes }));
  }

  private endMessage(activity: Activity<unknown>): void {
    const message = this.messages.get(activity);
    if (message === undefined) return;
    this.messages.delete(activity);
    this.tape.sink.endMessage(this.tape.now, message, activity.state === 'FINISHED');
  }
}
