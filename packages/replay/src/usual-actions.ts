import { normalizePath, type FileHandle, type FileSystem } from '@sim/fsmod';
import type { Actor, Op } from '@sim/s4u';
import type { Action, ActionFunction } from './action.js';
import { quote } from './errors.js';

/** Refuses a line with too few or too many arguments: `compute 1 000` must not pass for one flop. */
function expect(action: Action, form: string, least: number, most = least): void {
  const { fields } = action;
  const comment = fields.findIndex((field, index) => index >= 2 + least && field.startsWith('#'));
  const count = (comment < 0 ? fields.length : comment) - 2;
  if (count >= least && count <= most) return;
  const fault = `has too ${count < least ? 'few' : 'many'} arguments`;
  action.fail(`${quote(String(action))} ${fault}. Write: ${action.actor} ${action.name} ${form}`);
}

/** Computing, sleeping, sending and receiving. */
export const BASIC_ACTIONS: Readonly<Record<string, ActionFunction>> = {
  compute(self, action) {
    expect(action, 'FLOPS', 1);
    return self.execute(action.flops(0));
  },
  sleep(self, action) {
    expect(action, 'SECONDS', 1);
    return self.sleep(action.seconds(0));
  },
  send(self, action) {
    expect(action, 'RECEIVER BYTES', 2);
    return self.engine.mailbox(`${action.actor}_${action.text(0)}`).put(action, { bytes: action.bytes(1) });
  },
  recv(self, action) {
    // Many traces repeat the size here. The sender's is the one that counts.
    expect(action, 'SENDER', 1, 2);
    return self.engine.mailbox(`${action.text(0)}_${action.actor}`).get();
  },
};

/** Opening, reading, writing and closing. Each actor has its own open files, by path. */
export function fileActions(fileSystemOf: (actor: Actor) => FileSystem): Record<string, ActionFunction> {
  const openFiles = new WeakMap<Actor, Map<string, FileHandle>>();
  let hasWarned = false;

  function filesOf(self: Actor): Map<string, FileHandle> {
    const files = openFiles.get(self) ?? new Map<string, FileHandle>();
    if (!openFiles.has(self)) self.onExit(() => files.forEach((file) => file.close()));
    openFiles.set(self, files);
    return files;
  }

  function fileOf(self: Actor, action: Action): FileHandle {
    const path = action.text(0);
    const file = filesOf(self).get(normalizePath(path));
    return file ?? action.fail(`${quote(path)} is not open. Write this before: ${action.actor} open ${path}`);
  }

  return {
    open(self, action) {
      expect(action, 'PATH', 1);
      const [fileSystem, files, path] = [fileSystemOf(self), filesOf(self), normalizePath(action.text(0))];
      if (fileSystem.partitions.length === 0) {
        action.fail(`${quote(self.name)} cannot open files: its ${self.host} has no <disk>, and no remote_disk.`);
      }
      if (!fileSystem.fileExists(path)) fileSystem.createFile(path, 0);
      files.get(path)?.close();
      files.set(path, fileSystem.open(path, 'r+'));
    },
    *read(self, action): Op<void> {
      expect(action, 'PATH BYTES', 2);
      const [file, asked] = [fileOf(self, action), Math.floor(action.bytes(1))];
      const count = yield* file.read(asked);
      if (count === asked || hasWarned) return;
      hasWarned = true;
      const fact = `${file} has ${file.stat().size} bytes, so this read gets ${count} of the ${asked} that it asks for`;
      self.engine
        .logger('replay')
        .warning(`${action.file}:${action.line}: ${fact}. Later short reads are not reported.`);
    },
    write(self, action) {
      expect(action, 'PATH BYTES', 2);
      return fileOf(self, action).write(action.bytes(1));
    },
    close(self, action) {
      expect(action, 'PATH', 1);
      const file = fileOf(self, action);
      file.close();
      filesOf(self).delete(file.path);
    },
  };
}
