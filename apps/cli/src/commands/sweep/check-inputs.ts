import { dirname, resolve } from 'node:path';
import { InputError, loadDeployment, loadPlatform, type Platform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import type { Run, Sweep } from '@sim/sweep';
import { compileApp } from '../../app/compile.js';
import { printNote } from '../../output/print.js';
import { cached } from './cached.js';

/** Refuses, before any run, what would fail them all. Gives the files that the inputs import or include. */
export async function checkInputs({ file, runs }: Sweep): Promise<string[]> {
  const read: string[] = [];
  const onRead = (path: string): void => void read.push(resolve(path));
  const logOutput = cached((text: string) => printNote(text.trimEnd()));
  const platformOf = cached((name: string, path?: string): Platform => loadPlatform(name, { path, onRead }));
  const checkSettings = cached((platform: string, config: Run['config']) => {
    const { settings } = new Engine(platformOf(platform, config.path?.toString()), { config, logOutput });
    if (settings.tracing) logOutput('A sweep writes no traces. Use sim run to trace one of its runs.');
  });
  const checkDeployment = cached(loadDeployment);
  const apps = new Set<string>();

  // Workers run from the sweep's folder, and must find the same files.
  const home = process.cwd();
  process.chdir(dirname(file));
  try {
    for (const run of runs) {
      checkSettings(run.platform, run.config);
      if (run.deployment) checkDeployment(run.deployment);
      if (run.kind === 'app') apps.add(run.file);
    }
    for (const app of apps) (await compileApp(app)).sources.forEach(onRead);
  } catch (error) {
    if (!(error instanceof InputError) || process.cwd() === home) throw error;
    throw new InputError(`${error.message}\n(Paths are relative to ${process.cwd()}.)`);
  } finally {
    process.chdir(home);
  }
  return read;
}
