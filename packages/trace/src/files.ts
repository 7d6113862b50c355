import { closeSync, fstatSync, openSync, readSync, truncateSync, writeSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@sim/s4u';
import { WriteBehind } from './write-behind.js';

/** A trace that grows by this many bytes is worth the start of a thread. */
const LARGE = 1 << 24;
/** How many buffers may wait in memory for a run to start. */
const MOST_HELD = 256;

const REASONS: Record<string, string> = {
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

function attempt<T>(verb: 'read' | 'write', file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const missing = verb === 'read' ? 'there is no such file' : 'its folder does not exist';
    const reason = code === 'ENOENT' || code === 'ENOTDIR' ? missing : (REASONS[code] ?? message);
    throw new InputError(`Cannot ${verb} the trace ${file}: ${reason}.`);
  }
}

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

const LONGEST_LINE = 1 << 24;

/** Reads a text file of any size, in UTF-8, or in UTF-16 with a byte-order mark. */
export function forEachLine(file: string, visit: (line: string) => void): void {
  const descriptor = attempt('read', file, () => openSync(file, 'r'));
  try {
    const buffer = new Uint8Array(1 << 16);
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    let rest = '';
    for (let size; (size = attempt('read', file, () => readSync(descriptor, buffer))) > 0;) {
      decoder ??= new TextDecoder(buffer[0] === 0xff ? 'utf-16le' : buffer[0] === 0xfe ? 'utf-16be' : 'utf-8');
      const text = rest + decoder.decode(buffer.subarray(0, size), { stream: true });
      // A last "\r" stays behind, as its "\n" may come next.
      const lines = text.includes('\r') ? text.split(/\r\n|\r(?!$)|\n/) : text.split('\n');
      rest = lines.pop() as string;
      for (const line of lines) visit(line);
      if (rest.length > LONGEST_LINE) throw new InputError(`${file} is not a Paje trace: it has a line of over 16 MB.`);
    }
    if (rest) visit(rest.trimEnd());
  } finally {
    closeSync(descriptor);
  }
}
