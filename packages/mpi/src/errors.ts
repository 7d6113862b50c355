import { UsageError } from '@sim/s4u';

/** The kind of misuse that an `MpiError` reports. `Mismatch` means that the ranks disagree on a collective. */
export type MpiErrorCode = 'InvalidRank' | 'InvalidTag' | 'InvalidSize' | 'InvalidArgument' | 'Truncated' | 'Mismatch';

/**
 * Thrown when a rank misuses MPI. The failure of a host or a link throws a `HostFailureError` or a
 * `NetworkFailureError` instead.
 */
export class MpiError extends UsageError {
  /** @internal */
  constructor(
    /** A stable name for the kind of misuse. */
    readonly code: MpiErrorCode,
    /** The caller's rank in the world communicator. */
    readonly rank: number,
    /** The call as the MPI standard names it, such as `MPI_Send`. */
    readonly call: string,
    problem: string,
  ) {
    super(`Rank ${rank}, in ${call}: ${problem}`);
  }
}

/** `reduceScatter` becomes `MPI_Reduce_scatter`. */
export function standardName(call: string): string {
  return `MPI_${call[0].toUpperCase()}${call.slice(1).replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}`;
}

/** A user's value in a message. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? `a list of ${value.length}` : `an object (${value.constructor?.name ?? 'Object'})`;
}

/** The generators of a collective would fill the usual ten frames of a stack. */
const OWN_FRAMES = 30;

/** Makes an error whose stack reaches the program's own line. */
export function withLongStack<E extends Error>(make: () => E): E {
  const { stackTraceLimit } = Error;
  // A limit of 0 means that nobody wants a stack.
  if (stackTraceLimit > 0) Error.stackTraceLimit += OWN_FRAMES;
  try {
    return make();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
