import { SimulationError } from '@sim/s4u';

/** Why a file system refused an operation. */
export type FileSystemErrorCode =
  | 'InvalidArgument'
  | 'InvalidPath'
  | 'InvalidMove'
  | 'InvalidSeek'
  | 'InvalidTruncate'
  | 'FileNotFound'
  | 'FileAlreadyExists'
  | 'FileIsOpen'
  | 'DirectoryAlreadyExists'
  | 'DirectoryDoesNotExist'
  | 'NotEnoughSpace'
  | 'TooManyOpenFiles';

/** A file system refused an operation, and nothing has changed. `code` says why. */
export class FileSystemError extends SimulationError {
  constructor(
    readonly code: FileSystemErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** Throws the error for an argument that is not what it must be. */
export function refuse(what: string, value: unknown, expected: string): never {
  const given = typeof value === 'string' ? JSON.stringify(value) : String(value);
  throw new FileSystemError('InvalidArgument', `${what} must be ${expected}, but is ${given}.`);
}
