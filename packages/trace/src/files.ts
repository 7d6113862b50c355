import { closeSync, fstatSync, ftruncateSync, openSync, readSync, writeSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '@sim/s4u';
import { WriteBehind } from './write-behind.js';

/** A trace that grows by this many bytes is worth the start of a thread. */
const LARGE = 1 << 24;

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

  constructor(
    private readonly name: string,
    private readonly atExit: () => void,
  ) {
    this.path = resolve(name);
    this.descriptor = this.open('w');
    this.canTakeBack = fstatSync(this.descriptor).isFile();
  }

  /** Cuts off the ending, if there is one. */
  reopen(): number {
    if (this.descriptor === undefined) ftruncateSync((this.descriptor = this.open('a')), this.length);
    return this.descriptor;
  }

  write(bytes: Uint8Array): void {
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

  private open(flags: string): number {
    const descriptor = attempt('write', this.name, () => openSync(this.path, flags));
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
