import { loadPlatform, type Platform } from '@sim/platform';
import { Engine, parseConfig, type EngineOptions } from '@sim/s4u';
import type { EngineFlags } from '../options.js';

/** Loads `--platform`. Each `--cfg=path:FOLDER` is one more folder to search. */
export function platformFrom({ platform, cfg = [] }: Pick<EngineFlags, 'platform' | 'cfg'>): Platform {
  return loadPlatform(platform, { path: cfg.flatMap((option) => parseConfig(option).path ?? []) });
}

/** `--seed`, `--cfg` and `--log`, as an engine takes them. */
export function engineOptionsFrom({ seed, cfg = [], log }: Omit<EngineFlags, 'platform'>): EngineOptions {
  return { seed, config: parseConfig(cfg), log };
}

/** The engine that the flags describe. Give the platform to share it between engines. */
export function createEngine(flags: EngineFlags, platform = platformFrom(flags)): Engine {
  return new Engine(platform, engineOptionsFrom(flags));
}
