import type { Disk, Engine, Host } from '@sim/s4u';
import { Storage, type Stage } from './storage.js';

/** A disk across the network. Each read or write is one stream, which takes the disk and the links at once. */
export class RemoteDiskStorage extends Storage {
  constructor(engine: Engine, name: string, disk: Disk) {
    super(engine, name, [disk]);
  }

  readStages(bytes: number, client: Host): readonly Stage[] {
    return [() => this.front.sendToAsync(client, bytes, { fromDisk: this.disks[0] })];
  }

  writeStages(bytes: number, client: Host): readonly Stage[] {
    return [() => client.sendToAsync(this.front, bytes, { toDisk: this.disks[0] })];
  }
}
