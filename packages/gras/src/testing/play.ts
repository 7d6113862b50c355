import { PlatformBuilder } from '@sim/platform';
import { Engine, type EngineOptions, type Op } from '@sim/s4u';
import { setStopwatch, type Limits, type ProcessCode, type Protocol } from '../index.js';
import { programOf } from '../program.js';
import { resolveLimits } from '../real/limits.js';
import { PortRegistry } from '../real/port-map.js';
import { runForReal, wallTime } from '../real/run-for-real.js';

/** Each runs on the host that its name begins with: a, b or c. */
type Processes = Record<string, ProcessCode>;

/** Three hosts of 1 Gflop/s. Each pair has a link of 1 MB/s and 10 ms, and a message takes latency + size / bandwidth. */
export function triangle(options: EngineOptions = {}) {
  const builder = new PlatformBuilder();
  const zone = builder.zone('world', { routing: 'Full' });
  for (const name of 'abc') zone.host(name, { speed: 1e9, properties: { rack: `rack ${name}` } });
  for (const pair of ['ab', 'ac', 'bc'])
    zone.link(pair, { bandwidth: 1e6, latency: 0.01 }).route(pair[0], pair[1], [pair]);
  return new Engine(builder.build(), { ...options, config: { 'network/model': 'raw', ...options.config } });
}

function recording(results: Record<string, unknown>, code: ProcessCode): ProcessCode {
  return function* (self, args) {
    results[self.name] = yield* code(self, args);
  };
}

/** Gives what each process returned, and the logs. */
export function simulate(
  protocol: Protocol,
  processes: Processes,
  options: EngineOptions & { stopwatch?(): number; prepare?(engine: Engine): void } = {},
) {
  const results: Record<string, unknown> = { log: '' };
  const engine = triangle({ ...options, logOutput: (text) => (results.log += text) });
  if (options.stopwatch) setStopwatch(engine, options.stopwatch);
  options.prepare?.(engine);
  for (const [name, code] of Object.entries(processes))
    engine.host(name[0]).spawn(name, protocol.process(recording(results, code)));
  const { deadlock } = engine.run();
  if (deadlock) throw new Error(deadlock.message);
  return results;
}

/** As `simulate`, over TCP on loopback, but within this OS process. */
export async function runOverTcp(
  protocol: Protocol,
  processes: Processes,
  options: { limits?: Partial<Limits>; registry?: PortRegistry } = {},
) {
  const results: Record<string, unknown> = { log: '' };
  const { registry = new PortRegistry() } = options;
  const common = { hosts: [...'abc'], addresses: {}, hostProperties: {}, limits: resolveLimits(options.limits) };
  const context = { epoch: wallTime(), logOutput: (text: string) => (results.log += text) };
  const runs = Object.entries(processes).map(([name, code], rank) => {
    const entry = { host: name[0], function: name, args: [], autoRestart: false, properties: {} };
    const program = programOf(protocol.process(recording(results, code)));
    if (!program) throw new Error('not a process');
    return runForReal(program, { ...common, entry, rank }, { ...context, ports: registry.open(entry.host) });
  });
  await Promise.all(runs);
  return results;
}

/** What an operation gives, or its error as text. */
export function* attempt(operation: () => Op<unknown>): Op<unknown> {
  try {
    return yield* operation();
  } catch (error) {
    return String(error);
  }
}
