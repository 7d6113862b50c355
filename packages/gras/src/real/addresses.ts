import { isIP } from 'node:net';
import { InputError, readTextFile } from '@sim/platform';
import { z } from 'zod';

/** Where a host of the deployment really is. */
export interface HostAddress {
  /** The IP address or DNS name at which the others reach it. */
  readonly address: string;
  /** The address that its processes listen on, if that is another, as behind a NAT. */
  readonly listen?: string;
  /** Added to each of its ports, so that several hosts can share an address. 0 by default. */
  readonly portOffset?: number;
}

/** By host name. A host that is left out runs on loopback, where only its own launch can find it. */
export type HostAddresses = Readonly<Record<string, HostAddress>>;

const address = z.string().refine((text) => isIP(text) !== 0 || /^[\w][\w.-]*$/.test(text), {
  error: ({ input }) => `"${input}" must be an IP address or a DNS name, with no port`,
});
const hostAddress = z.preprocess(
  (value) => (typeof value === 'string' ? { address: value } : value),
  z.strictObject({ address, listen: address.optional(), portOffset: z.int().min(-65534).max(65534).optional() }),
);

/** Reads a JSON file such as `{ "alice": "10.0.0.1", "bob": { "address": "10.0.0.1", "portOffset": 100 } }`. */
export function loadHostAddresses(file: string): HostAddresses {
  const text = readTextFile(file);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${file} must be JSON, such as { "alice": "10.0.0.1" }: ${(error as Error).message}`);
  }
  const result = z.record(z.string(), hostAddress).safeParse(json);
  if (result.success) return result.data;
  throw new InputError(result.error.issues.map(({ path, message }) => [file, ...path, message].join(': ')).join('\n'));
}
