import type { Message } from './message.js';

/** The messages that have arrived and that the process has not taken, oldest first. */
export class Inbox {
  /** Their size on the wire. */
  bytes = 0;
  /** Called when one has left. */
  onTaken: (() => void) | undefined = undefined;
  private readonly queued: Message[] = [];
  /** Those for which `handle` found no callback. Only `wait` takes them. */
  private readonly setAside: Message[] = [];

  get size(): number {
    return this.queued.length + this.setAside.length;
  }

  /** The one that `handle` would serve. */
  get next(): Message | undefined {
    return this.queued[0];
  }

  add(message: Message): void {
    this.queued.push(message);
    this.bytes += message.bytes;
  }

  takeNext(): Message {
    return this.taken(this.queued.shift() as Message);
  }

  setNextAside(): void {
    this.setAside.push(this.queued.shift() as Message);
  }

  /** Gives a function that takes the oldest message that fits. Each call looks only at those that are new to it. */
  search(fits: (message: Message) => boolean): () => Message | undefined {
    const cursors = [this.setAside, this.queued].map((list) => ({ list, index: 0 }));
    return () => {
      for (const cursor of cursors) {
        for (const { list } = cursor; cursor.index < list.length; cursor.index++) {
          if (fits(list[cursor.index])) return this.taken(list.splice(cursor.index, 1)[0]);
        }
      }
      return undefined;
    };
  }

  private taken(message: Message): Message {
    this.bytes -= message.bytes;
    this.onTaken?.();
    return message;
  }
}
