import type { writeSync } from 'node:fs';
import { getSystemErrorName } from 'node:util';
import { Worker } from 'node:worker_threads';

const SLOTS = 8;
const SLOT_SIZE = 1 << 19;
/** As the length of a slot, it ends the thread. */
const STOP = -1;

/** What the two threads share. */
interface Ring {
  readonly descriptor: number;
  readonly slots: readonly Uint8Array[];
  /** A slot is free while its length is 0. */
  readonly lengths: Int32Array;
  readonly isReady: Int32Array;
  /** The number of the system's error, after which nothing more is written. */
  readonly failure: Int32Array;
}

/** The thread's whole program. It is sent as text, so it may name nothing outside itself. */
function drain({ descriptor, slots, lengths, isReady, failure }: Ring, write: typeof writeSync): void {
  Atomics.store(isReady, 0, 1);
  for (let slot = 0; ; slot = (slot + 1) % slots.length) {
    while (Atomics.load(lengths, slot) === 0) Atomics.wait(lengths, slot, 0);
    const length = Atomics.load(lengths, slot);
    if (length < 0) return;
    try {
      for (let done = 0; done < length && failure[0] === 0;)
        done += write(descriptor, slots[slot], done, length - done);
    } catch (error) {
      Atomics.store(failure, 0, (error as NodeJS.ErrnoException).errno ?? -1);
    }
    Atomics.store(lengths, slot, 0);
    Atomics.notify(lengths, slot);
  }
}

/** Writes to a file from a second thread: the system takes up to a quarter of a traced run to store a large trace. */
export class WriteBehind {
  private readonly ring: Ring;
  private slot = 0;

  constructor(descriptor: number) {
    const integers = (count: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * count));
    const slots = Array.from({ length: SLOTS }, () => new Uint8Array(new SharedArrayBuffer(SLOT_SIZE)));
    this.ring = { descriptor, slots, lengths: integers(SLOTS), isReady: integers(1), failure: integers(1) };
    const program = `(${drain})(require('node:worker_threads').workerData, require('node:fs').writeSync)`;
    try {
      new Worker(program, { eval: true, workerData: this.ring, execArgv: [], env: {} }).on('error', () => {}).unref();
    } catch {
      // Where threads are forbidden it is never ready, and the caller goes on writing.
    }
  }

  /** Until then, nothing may be given to it. */
  get isReady(): boolean {
    return Atomics.load(this.ring.isReady, 0) === 1;
  }

  /** Copies the bytes. It waits while the disk is behind, and throws the error of an earlier write. */
  write(bytes: Uint8Array): void {
    for (let start = 0; start < bytes.length; start += SLOT_SIZE) {
      const part = bytes.subarray(start, start + SLOT_SIZE);
      this.waitFor(this.slot);
      this.ring.slots[this.slot].set(part);
      this.handOver(part.length);
    }
    this.check();
  }

  /** Waits until all is written, and ends the thread. */
  stop(): void {
    for (let slot = 0; slot < SLOTS; slot++) this.waitFor(slot);
    this.handOver(STOP);
    this.check();
  }

  private waitFor(slot: number): void {
    const { lengths } = this.ring;
    for (let length; (length = Atomics.load(lengths, slot)) > 0;) Atomics.wait(lengths, slot, length);
  }

  private handOver(length: number): void {
    Atomics.store(this.ring.lengths, this.slot, length);
    Atomics.notify(this.ring.lengths, this.slot);
    this.slot = (this.slot + 1) % SLOTS;
  }

  private check(): void {
    const errno = Atomics.load(this.ring.failure, 0);
    if (errno === 0) return;
    const code = getSystemErrorName(errno);
    throw Object.assign(new Error(`the system reports ${code}`), { code });
  }
}
