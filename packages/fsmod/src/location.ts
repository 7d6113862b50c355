import { FileSystemError } from './errors.js';
import type { Partition } from './partition.js';
import { namesBelow } from './paths.js';
import { StoredFile, type Directory } from './stored-file.js';
import type { Volume } from './volume.js';

/** A normal path and its partition. It checks what is there, and words the errors. */
export class Location {
  readonly volume: Volume;
  /** From the mount point down. */
  readonly names: readonly string[];

  constructor(
    readonly partition: Partition,
    readonly path: string,
  ) {
    this.volume = partition.volume;
    this.names = namesBelow(partition.mountPoint, path);
  }

  findFile(): StoredFile | undefined {
    const entry = this.volume.find(this.names);
    return entry instanceof StoredFile ? entry : undefined;
  }

  findDirectory(): Directory | undefined {
    const entry = this.volume.find(this.names);
    return entry instanceof StoredFile ? undefined : entry;
  }

  file(): StoredFile {
    const file = this.findFile();
    if (file) return file;
    const hint = this.findDirectory() ? ': it is a directory' : '';
    throw new FileSystemError('FileNotFound', `There is no file "${this.path}"${hint}.`);
  }

  closedFile(code: 'FileIsOpen' | 'InvalidTruncate' = 'FileIsOpen'): StoredFile {
    const file = this.file();
    if (file.handles === 0) return file;
    const handles = file.handles === 1 ? 'its handle' : `its ${file.handles} handles`;
    throw new FileSystemError(code, `The file "${this.path}" is open: close ${handles} first.`);
  }

  directory(): Directory {
    const directory = this.findDirectory();
    if (directory) return directory;
    const hint = this.findFile() ? ': it is a file' : '';
    throw new FileSystemError('DirectoryDoesNotExist', `There is no directory "${this.path}"${hint}.`);
  }

  /** A file may stand here, though one may do so already. */
  checkFitForFile(): void {
    if (this.findDirectory()) throw new FileSystemError('InvalidPath', `"${this.path}" is a directory, not a file.`);
    this.checkNoFileIn(this.names.slice(0, -1));
  }

  checkFitForDirectory(): void {
    this.checkNoFileIn(this.names);
  }

  makeRoom(bytes: number): void {
    if (!this.volume.makeRoom(bytes)) throw this.lackOfSpace(bytes);
  }

  lackOfSpace(bytes: number): FileSystemError {
    const { partition } = this;
    const cache = partition.eviction === 'none' ? '' : ' Evicting every closed, evictable file would not be enough.';
    const free = `${partition} has ${partition.freeSpace} free, of ${partition.size}`;
    return new FileSystemError('NotEnoughSpace', `"${this.path}" needs ${bytes} more bytes, but ${free}.${cache}`);
  }

  create(size: number, now: number): StoredFile {
    this.checkFitForFile();
    if (this.findFile()) throw new FileSystemError('FileAlreadyExists', `The file "${this.path}" already exists.`);
    this.makeRoom(size);
    return this.volume.create(this.names, size, now);
  }

  private checkNoFileIn(names: readonly string[]): void {
    const depth = this.volume.depthOfFile(names);
    if (depth === 0) return;
    const place = depth === this.names.length ? 'It' : `"${names[depth - 1]}", on the way to it,`;
    throw new FileSystemError('InvalidPath', `Cannot make "${this.path}". ${place} is a file, not a directory.`);
  }
}
