import type { Disk, Engine, Host } from '@sim/s4u';
import { Storage, type Stage } from '../storages/storage.js';

/** A disk as the platform mounts it. From another host, the disk and the network are used in turn, not streamed. */
export class HostDiskStorage extends Storage {
  constructor(engine: Engine, disk: Disk) {
    super(engine, disk.name, [disk]);
  }

  readStages(bytes: number, client: Host): readonly Stage[] {
    const [disk] = this.disks;
    const read: Stage = () => disk.readAsync(bytes);
    return client === disk.host || bytes === 0 ? [read] : [read, () => disk.host.sendToAsync(client, bytes)];
  }

  writeStages(bytes: number, client: Host): readonly Stage[] {
    const [disk] = this.disks;
    const write: Stage = () => disk.writeAsync(bytes);
    return client === disk.host ? [write] : [() => client.sendToAsync(disk.host, bytes), write];
  }
}
