/**
 * The loopback port behind each port of a host that has no address. The system chooses them, so hosts that share a machine
 * can use the same numbers, and no number need be free.
 */
export interface PortMap {
  /** False if that port of the process's host is taken. */
  claim(port: number, realPort: number): Promise<boolean>;
  release(port: number): Promise<void>;
  find(host: string, port: number): Promise<number | undefined>;
}

/** The ports of one launch. */
export class PortRegistry {
  private readonly realPorts = new Map<string, number>();

  /** One process's view of it. `releaseAll` is for when the process has ended. */
  open(ownHost: string): PortMap & { releaseAll(): void } {
    const { realPorts } = this;
    const claimed = new Set<string>();
    const release = (key: string): void => void (claimed.delete(key) && realPorts.delete(key));
    return {
      async claim(port, realPort) {
        const key = `${ownHost}:${port}`;
        if (realPorts.has(key)) return false;
        realPorts.set(key, realPort);
        claimed.add(key);
        return true;
      },
      release: async (port) => release(`${ownHost}:${port}`),
      find: async (host, port) => realPorts.get(`${host}:${port}`),
      releaseAll: () => claimed.forEach(release),
    };
  }
}
