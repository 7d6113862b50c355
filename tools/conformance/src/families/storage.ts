import {
  FileSystem,
  hostFileSystem,
  JbodStorage,
  OneDiskStorage,
  registeredFileSystems,
  RemoteDiskStorage,
  type EvictionPolicy,
  type FileHandle,
  type OpenMode,
  type RaidLevel,
  type SeekOrigin,
  type Storage,
} from '@sim/fsmod';
import type { Quantity } from '@sim/platform';
import type { Engine } from '@sim/s4u';
import { named, unlessNegative, type Waiting } from '../case.js';
import type { FamilySetUp } from '../family.js';
import type { Player } from '../player.js';

type StorageEntry = {
  name: string;
  type: string;
  host: string;
  disks: string[];
  raid?: RaidLevel;
  controller?: string;
};
type Mount = { fs?: string; mount: string; storage: string; size: Quantity; caching?: EvictionPolicy };
type OnPath = { fs?: string; path: string };
type Sized = OnPath & { size: Quantity };
type SystemEntry = { name: string; maxOpenFiles?: number; zones?: string[]; partitions?: Mount[]; files?: Sized[] };
type Keys = { fsmod: { storages?: StorageEntry[]; fileSystems?: SystemEntry[]; fromDiskProperties?: boolean } };
type OnFile = { file: string };
type Io = OnFile & Waiting & { bytes: Quantity; simulate?: boolean; detach?: boolean };
type Stream = Waiting & { from: string; fromDisk?: string; to: string; toDisk?: string; bytes: number };

const fileOf = ({ file }: OnFile, player: Player): FileHandle => named(player.own<FileHandle>('files'), file);
const limit = ({ timeout }: Waiting): { timeout?: number } => ({ timeout: unlessNegative(timeout) });

function createStorage(engine: Engine, { name, type, host, disks: names, raid }: StorageEntry): Storage {
  const disks = names.map((disk) => engine.host(host).disk(disk));
  if (type === 'jbod') return new JbodStorage(engine, name, disks, { raid });
  return new (type === 'oneDisk' ? OneDiskStorage : RemoteDiskStorage)(engine, name, disks[0]);
}

/** The `fsmod` key, and steps on file systems and open files. */
export const storage: FamilySetUp = (play) => {
  const { engine } = play;
  const { fsmod = {} } = play.keys<Keys>();
  const storages = new Map<string, Storage>();
  const systems = new Map<string, FileSystem>();
  const mountOn = (system: FileSystem, { mount, storage, size, caching }: Mount): void =>
    void system.mount(mount, { storage: named(storages, storage), size, eviction: caching });
  const fs = ({ fs: name }: { fs?: string }, { self }: Player): FileSystem =>
    fsmod.fromDiskProperties ? hostFileSystem(engine, self.host) : named(systems, name ?? [...systems.keys()][0]);

  for (const entry of fsmod.storages ?? []) {
    storages.set(entry.name, createStorage(engine, entry));
    if (entry.controller) named(storages, entry.name).startController(engine.host(entry.controller));
  }
  for (const { name, maxOpenFiles, zones = [], partitions = [], files = [] } of fsmod.fileSystems ?? []) {
    const system = new FileSystem(engine, name, { maxOpenFiles });
    systems.set(name, system);
    for (const zone of zones) system.register(zone);
    for (const partition of partitions) mountOn(system, partition);
    for (const { path, size } of files) system.createFile(path, size);
  }

  return {
    steps: {
      fsMount: (step: Mount, player) => mountOn(fs(step, player), step),
      fsSetRaid: (step: { storage: string; raid: RaidLevel }) =>
        (named(storages, step.storage) as JbodStorage).setRaid(step.raid),
      fsVisible: ({ zone }: { zone?: string }) => [...registeredFileSystems(engine, zone).keys()],
      fsPartition(step: OnPath, player) {
        const found = fs(step, player).findPartition(step.path);
        return found
          ? { mount: found.mountPoint, size: found.size, free: found.freeSpace, files: found.fileCount }
          : false;
      },
      fsFree: (step: OnPath, player) => fs(step, player).freeSpace(step.path),
      fsSize: (step: OnPath, player) => fs(step, player).fileSize(step.path),
      fsExists: (step: OnPath, player) => fs(step, player).fileExists(step.path),
      fsIsDir: (step: OnPath, player) => fs(step, player).directoryExists(step.path),
      fsList: (step: OnPath, player) => fs(step, player).listFiles(step.path),
      fsCreate: (step: Sized, player) => fs(step, player).createFile(step.path, step.size),
      fsTruncate: (step: OnPath & { by: Quantity }, player) => fs(step, player).truncate(step.path, step.by),
      fsMove: (step: OnPath & { to: string }, player) => fs(step, player).move(step.path, step.to),
      fsUnlink: (step: OnPath, player) => fs(step, player).unlink(step.path),
      fsMkdir: (step: OnPath, player) => fs(step, player).makeDirectory(step.path),
      fsRmdir: (step: OnPath, player) => fs(step, player).removeDirectory(step.path),
      fsEvictable: (step: OnPath & { evictable: boolean }, player) =>
        fs(step, player).setEvictable(step.path, step.evictable),

      fsOpen: (step: OnPath & OnFile & { mode: OpenMode }, player) =>
        void player.own('files').set(step.file, fs(step, player).open(step.path, step.mode)),
      fsClose: (step: OnFile, player) => fileOf(step, player).close(),
      fsRead(step: Io, player) {
        const file = fileOf(step, player);
        if (step.simulate === false) return file.readUnsimulated(step.bytes);
        return player.start(
          step,
          () => file.read(step.bytes, limit(step)),
          () => file.readAsync(step.bytes),
        );
      },
      fsWrite(step: Io, player) {
        const file = fileOf(step, player);
        if (step.simulate === false) return file.writeUnsimulated(step.bytes);
        if (step.detach) return void file.writeAsync(step.bytes).detach();
        return player.start(
          step,
          () => file.write(step.bytes, limit(step)),
          () => file.writeAsync(step.bytes),
        );
      },
      fsSeek: (step: OnFile & { offset: number; from?: SeekOrigin }, player) =>
        fileOf(step, player).seek(step.offset, step.from),
      fsTell: (step: OnFile, player) => fileOf(step, player).tell(),
      fsStat(step: OnFile, player) {
        const file = fileOf(step, player);
        const { size, accessed, modified, handles } = file.stat();
        return { path: file.path, size, accessed, modified, opened: handles };
      },
      fsStream(step: Stream, player) {
        const [from, to] = [engine.host(step.from), engine.host(step.to)];
        const options = {
          fromDisk: step.fromDisk ? from.disk(step.fromDisk) : undefined,
          toDisk: step.toDisk ? to.disk(step.toDisk) : undefined,
          ...limit(step),
        };
        return player.start(
          step,
          () => from.sendTo(to, step.bytes, options),
          () => from.sendToAsync(to, step.bytes, options),
        );
      },
    },
  };
};
