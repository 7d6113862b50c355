import { parsePlatform } from '@sim/platform';
import { Engine, type Actor, type Op } from '@sim/s4u';
import { FileSystem, OneDiskStorage, type EvictionPolicy, type Storage } from '../index.js';

const disks = [0, 1, 2, 3, 4].map((i) => `<disk id="d${i}" read_bw="2MBps" write_bw="1MBps"/>`).join('');
const platform = parsePlatform(`<platform version="4.1"><zone id="lab" routing="Full">
  <host id="client" speed="1Gf"/><host id="head" speed="100Mf"/><host id="server" speed="200Mf">${disks}</host>
  <link id="wire" bandwidth="120MBps" latency="0"/>
  <route src="client" dst="server"><link_ctn id="wire"/></route>
  <route src="client" dst="head"><link_ctn id="wire"/></route>
</zone></platform>`);

/** Under this model, n bytes alone on a link take n / bandwidth. */
export const PLAIN_NETWORK = { 'network/model': 'CM02', 'network/crosstraffic': false } as const;

/** A server whose disks read 2 MB/s and write 1 MB/s, 120 MB/s away from a client. */
export function lab() {
  const engine = new Engine(platform, { config: PLAIN_NETWORK });
  const [client, head, server] = ['client', 'head', 'server'].map((name) => engine.host(name));
  return { engine, client, head, server, disks: server.disks };
}

/** A file system with one partition at `/a`. */
export function mounted(storage: Storage, size: number | string = '100MB', eviction?: EvictionPolicy) {
  const fs = new FileSystem(storage.engine, 'fs');
  fs.mount('/a', { storage, size, eviction });
  return fs;
}

export function oneDisk(size?: number | string, eviction?: EvictionPolicy) {
  const machines = lab();
  const storage = new OneDiskStorage(machines.engine, 'disk', machines.disks[0]);
  return { ...machines, storage, fs: mounted(storage, size, eviction) };
}

/** Runs one actor on the client, checks that it came to its end, and gives the final clock. */
export function runOnClient(engine: Engine, code: (self: Actor) => Op<void>, host = 'client') {
  let hasReturned = false;
  engine.host(host).spawn('user', code, { onExit: (failed) => (hasReturned = !failed) });
  const { time } = engine.run();
  expect(hasReturned).toBe(true);
  return time;
}

export function codeOf(action: () => unknown) {
  try {
    action();
    return 'no error';
  } catch (error) {
    return error.code ?? error;
  }
}

export function* failureOf(operation: Op<unknown>) {
  try {
    yield* operation;
    return 'no error';
  } catch (error) {
    return error.code ?? error.name;
  }
}
