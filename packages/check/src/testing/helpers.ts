import { parsePlatform } from '@sim/platform';
import type { ActorCode, Engine } from '@sim/s4u';
import { check, replay, type Application, type CheckOptions } from '../index.js';

export const platform = parsePlatform(
  '<platform version="4.1"><cluster id="c" prefix="n" suffix="" radical="0-7" speed="1Gf" bw="1GBps" lat="1us"/></platform>',
);

/** Starts each on a host of its own: `a` on n0, `b` on n1… */
export function spawn(engine: Engine, ...codes: ActorCode[]) {
  return codes.map((code, index) => engine.host(`n${index}`).spawn('abcdefgh'[index], code));
}

/** A search that goes past every fault. Each fault that it reports must replay. */
export function checkAll(application: Application, options: CheckOptions = {}) {
  const result = check(platform, application, { maxErrors: Infinity, ...options });
  for (const { path, message, steps } of result.faults) {
    const again = replay(platform, application, path, { logOutput() {} }).fault;
    expect({ path: again?.path, message: again?.message, steps: again?.steps }).toEqual({ path, message, steps });
  }
  return result;
}

/** Every list that the actors leave in `notes`, over the executions that end well. */
export function outcomes(application: (engine: Engine, notes: unknown[]) => void, options: CheckOptions = {}) {
  const seen = new Set<string>();
  const result = checkAll((engine) => {
    const notes: unknown[] = [];
    application(engine, notes);
    return () => seen.add(notes.join(' '));
  }, options);
  expect(result.message).toMatch(/^No fault/);
  return [...seen].sort();
}
