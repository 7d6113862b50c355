import type { Disk, Engine } from '@sim/s4u';
import { Storage, type Stage } from './storage.js';

/** A disk that costs no network time, wherever the client is. */
export class OneDiskStorage extends Storage {
  constructor(engine: Engine, name: string, disk: Disk) {
    super(engine, name, [disk]);
  }

  readStages(bytes: number): readonly Stage[] {
    return [() => this.disks[0].readAsync(bytes)];
  }

  writeStages(bytes: number): readonly Stage[] {
    return [() => this.disks[0].writeAsync(bytes)];
  }
}
