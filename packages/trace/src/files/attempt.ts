import { InputError } from '@sim/s4u';

const REASONS: Record<string, string> = {
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** Turns the system's error into one that names the trace. */
export function attempt<T>(verb: 'read' | 'write', file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const missing = verb === 'read' ? 'there is no such file' : 'its folder does not exist';
    const reason = code === 'ENOENT' || code === 'ENOTDIR' ? missing : (REASONS[code] ?? message);
    throw new InputError(`Cannot ${verb} the trace ${file}: ${reason}.`);
  }
}
