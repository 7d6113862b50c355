import { dirname, resolve } from 'node:path';
import { InputError, loadPlatform, type Platform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import type { Run, Sweep } from '@sim/sweep';
import { printNote } from '../../output/print.js';
import { cached } from './cached.js';
import { prepare } from './kinds.js';

/** Refuses, before any run, the files and settings that are wrong. Gives the files that the inputs import or include. */
export async function checkInputs({ file, runs }: Sweep): Promise<string[]> {
  const read = new Set<string>();
  const onRead = (path: string): void => void read.add(resolve(path));
  const logOutput = cached((text: string) => printNote(text.trimEnd()));
  const platformOf = cached((name: string, path?: string): Platform => loadPlatform(name, { path, onRead }));
  const checkSettings = cached((platform: string, config: Run['config']) => {
    const { settings } = new Engine(platformOf(platform, config.path?.toString()), { config, logOutput });
    if (settings.tracing) logOutput('A sweep writes no traces. Use sim run to trace one of its runs.');
  });
  const checkFiles = cached(async (inputs: Parameters<typeof prepare>[0]) =>
    (await prepare(inputs)).imports?.forEach(onRead),
  );

  // Workers run from the sweep's folder, and must find the same files.
  const home = process.cwd();
  process.chdir(dirname(file));
  try {
    for (const { kind, file, deployment, params, platform, config } of runs) {
      checkSettings(platform, config);
      await checkFiles({ kind, file, deployment, params });
    }
  } catch (error) {
    if (!(error instanceof InputError) || process.cwd() === home) throw error;
    throw new InputError(`${error.message}\n(Paths are relative to ${process.cwd()}.)`);
  } finally {
    process.chdir(home);
  }
  return [...read];
}
