import { FileSystemError, normalizePath, registeredFileSystems, type FileSystem } from '@sim/fsmod';
import { didYouMean } from '@sim/platform';
import type { Engine } from '@sim/s4u';
import { DtlError, show } from '../errors.js';

/** Where a File session keeps its files. */
export interface Directory {
  readonly fileSystem: FileSystem;
  readonly path: string;
}

/** Finds the directory that `zone:fileSystem:path` names, and makes it if need be. */
export function prepareDirectory(engine: Engine, name: string): Directory {
  const refuse = (reason: string): never => {
    throw new DtlError('IncorrectPathDefinition', `A File stream cannot be opened as ${show(name)}: ${reason}`);
  };
  const parts = String(name).split(':');
  if (parts.length !== 3) refuse('write zone:fileSystem:path, as in "site:pfs:/scratch/run".');
  const [zoneName, fileSystemName, path] = parts;
  const { platform } = engine;
  const zone = zoneName === platform.root.name ? platform.root : platform.findZone(zoneName);
  if (!zone) {
    const zones = platform.zones().map((known) => known.name);
    return refuse(`there is no zone ${show(zoneName)}.${didYouMean(zoneName, zones)}`);
  }
  const registered = registeredFileSystems(engine, zone);
  const fileSystem = registered.get(fileSystemName);
  if (!fileSystem) {
    const advice = didYouMean(fileSystemName, registered.keys());
    return refuse(`no file system ${show(fileSystemName)} is registered on that very zone.${advice}`);
  }
  try {
    if (!fileSystem.directoryExists(path)) fileSystem.makeDirectory(path);
  } catch (error) {
    if (error instanceof FileSystemError) refuse(error.message);
    throw error;
  }
  return { fileSystem, path: normalizePath(path) };
}
