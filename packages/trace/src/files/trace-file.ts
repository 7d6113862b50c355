import { closeSync, fstatSync, openSync, truncateSync, writeSync } from 'node:fs';
import { resolve } from 'node:path';
import { attempt } from './attempt.js';
import { WriteBehind } from './write-behind.js';

/** A trace that grows by this many bytes is worth the start of a thread. */
const LARGE = 1 << 24;
/** How many buffers may wait in memory for a run to start. */
const MOST_HELD = 256;

export function commandLine(): string {
  return process.argv.slice(1).join(' ');
}

/** What completes each file that is open, should the process end first. */
const unfinished = new Set<() => void>();

function finishAll(): void {
  for (const finish of unfinished) finish();
}

/** A file whose ending can be taken back, as a run that has ended can be given more to do. */
export class TraceFile {
  /** False for a pipe or a terminal. */
  readonly canTakeBack: boolean;
  private readonly path: string;
  private descriptor: number | undefined;
  private length = 0;
  private lengthWhenOpened = 0;
  private behind: WriteBehind | undefined;
  /** What waits for `replace`, while an earlier file is still there. */
  private held: Uint8Array[] | undefined;

  constructor(
    private readonly name: string,
    private readonly atExit: () => void,
  ) {
    this.path = resolve(name);
    this.descriptor = this.open();
    // Without bigint, a pipe would upset Node 20's resolution of later imports.
    const stats = fstatSync(this.descriptor, { bigint: true });
    this.canTakeBack = stats.isFile();
    this.held = this.canTakeBack && stats.size > 0 ? [] : undefined;
  }

  get isSparingEarlierFile(): boolean {
    return this.held !== undefined;
  }

  /** Gives up the earlier file, if there is one. Until then, a run that fails to start costs nothing. */
  replace(): void {
    const { held } = this;
    if (!held) return;
    this.held = undefined;
    this.cutAt(0);
    for (const bytes of held) this.write(bytes);
  }

  /** Cuts off the ending, if there is one. */
  reopen(): number {
    if (this.descriptor !== undefined) return this.descriptor;
    this.descriptor = this.open();
    this.cutAt(this.length);
    return this.descriptor;
  }

  write(bytes: Uint8Array): void {
    if (this.held) {
      if (this.held.push(bytes.slice()) > MOST_HELD) this.replace();
      return;
    }
    const descriptor = this.reopen();
    if (this.canTakeBack && this.length - this.lengthWhenOpened > LARGE) this.behind ??= new WriteBehind(descriptor);
    attempt('write', this.name, () => {
      if (this.behind?.isReady) return this.behind.write(bytes);
      for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
    });
    this.length += bytes.length;
  }

  /** Closes the file. What `writeEnding` writes goes away at the next write. */
  end(writeEnding: () => void): void {
    this.replace();
    const descriptor = this.reopen();
    const { length } = this;
    try {
      writeEnding();
    } finally {
      this.length = this.lengthWhenOpened = length;
      this.close(descriptor);
    }
  }

  private close(descriptor: number): void {
    try {
      attempt('write', this.name, () => this.behind?.stop());
    } finally {
      this.descriptor = this.behind = undefined;
      closeSync(descriptor);
      unfinished.delete(this.atExit);
      if (unfinished.size === 0) process.off('exit', finishAll);
    }
  }

  private cutAt(length: number): void {
    this.length = length;
    attempt('write', this.name, () => truncateSync(this.path, length));
  }

  private open(): number {
    const descriptor = attempt('write', this.name, () => openSync(this.path, 'a'));
    if (unfinished.size === 0) process.on('exit', finishAll);
    unfinished.add(this.atExit);
    return descriptor;
  }
}
