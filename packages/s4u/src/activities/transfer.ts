import type { Actor } from '../actors/actor.js';
import type { Runtime } from '../run/runtime.js';
import { StorageFailureError } from '../errors.js';
import type { Disk } from '../machines/disk.js';
import type { Host } from '../machines/host.js';
import type { Link } from '../machines/link.js';
import { Flow, type FlowOptions } from './flow.js';

/** How to move bytes between two hosts. With a disk, it is a streamed I/O: one flow that also takes the disk's bandwidth. */
export interface TransferOptions extends FlowOptions {
  /** A disk from which the bytes are read as they are sent. */
  readonly fromDisk?: Disk;
  /** A disk to which the bytes are written as they arrive. */
  readonly toDisk?: Disk;
}

/** A flow between two hosts, with no mailbox and no second actor. It goes on when its actor is suspended or returns. */
export class Transfer extends Flow {
  /** The disk from which the bytes are read as they are sent, if any. */
  readonly fromDisk: Disk | undefined;
  /** The disk to which the bytes are written as they arrive, if any. */
  readonly toDisk: Disk | undefined;

  /** @internal The hosts must have been checked. */
  constructor(
    runtime: Runtime,
    bytes: number,
    from: Host | undefined,
    to: Host | undefined,
    options?: TransferOptions,
  ) {
    super(runtime, bytes, options);
    this.from = from;
    this.to = to;
    this.fromDisk = options?.fromDisk && runtime.machines.checkDisk('fromDisk', options.fromDisk);
    this.toDisk = options?.toDisk && runtime.machines.checkDisk('toDisk', options.toDisk);
  }

  /** Always `'transfer'`, which tells a transfer from the other activities. */
  get kind(): 'transfer' {
    return 'transfer';
  }

  override get isAssigned(): boolean {
    return this.from !== undefined && this.to !== undefined;
  }

  /** Assigns its source, before it starts. */
  setSource(host: Host): this {
    this.runtime.machines.checkHost('The source', host);
    this.assign(() => (this.from = host));
    return this;
  }

  /** Assigns its destination, before it starts. */
  setDestination(host: Host): this {
    this.runtime.machines.checkHost('The destination', host);
    this.assign(() => (this.to = host));
    return this;
  }

  toString(): string {
    const ends = `from ${this.from?.name ?? 'no host'} to ${this.to?.name ?? 'no host'}`;
    return `transfer${this.name ? ` "${this.name}"` : ''} of ${this.bytes} bytes ${ends}`;
  }

  /** @internal */
  override get disks(): { from?: Disk; to?: Disk } | undefined {
    return (this.fromDisk ?? this.toDisk) && { from: this.fromDisk, to: this.toDisk };
  }

  /** @internal */
  override get isFrozen(): boolean {
    return this.isSuspended;
  }

  /** @internal */
  launch(): void {
    if (this.fromDisk?.isOn === false) return this.lose(this.fromDisk);
    if (this.toDisk?.isOn === false) return this.lose(this.toDisk);
    this.depart(this.from as Host, this.to as Host);
    this.dependOnHosts();
  }

  /** @internal */
  override lose(resource: Host | Link | Disk): void {
    if (resource.resourceKind === 'disk')
      this.fail(() => new StorageFailureError(`The ${this} failed: ${resource} is off.`));
    else super.lose(resource);
  }

  /** @internal */
  override adopt(owner: Actor): void {
    this.starter = owner;
  }
}
