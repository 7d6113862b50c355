import { InputError } from '@sim/s4u';
import { z } from 'zod';

/** What a real process accepts from its peers. */
export interface Limits {
  /** The most bytes of one encoded payload. 64 MiB by default, and at most 1 GiB. */
  readonly frameBytes: number;
  /** The most messages in an inbox. 100,000 by default. A full inbox makes senders wait, and loses nothing. */
  readonly inboxLength: number;
  /** An inbox is also full at this many bytes. 256 MiB by default. */
  readonly inboxBytes: number;
  /** The most connections to one port. 10,000 by default. */
  readonly connections: number;
  /** A connection that is silent for this long in the middle of a message is dropped. 120 s by default. */
  readonly stallSeconds: number;
}

const count = z.int().positive();
const limits = z.strictObject({
  frameBytes: count.max(2 ** 30).default(64 * 2 ** 20),
  inboxLength: count.default(100_000),
  inboxBytes: count.default(256 * 2 ** 20),
  connections: count.default(10_000),
  stallSeconds: z.number().positive().max(1e6).default(120),
});

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const result = limits.safeParse(given);
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.map(({ path, message }) => `Limit ${path.join('.')}: ${message}`).join('\n'),
  );
}
