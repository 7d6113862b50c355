// Plays the runs of a sweep, in its worker processes.
import { sep } from 'node:path';
import { loadDeployment, loadPlatform, type Platform } from '@sim/platform';
import { Engine } from '@sim/s4u';
import type { Outcome, Run } from '@sim/sweep';
import { App } from '../../app/app.js';
import { compileApp, type CompiledApp } from '../../app/compile.js';
import { evaluateApp } from '../../app/evaluate.js';
import { describeError } from '../../output/describe-error.js';
import type { Metrics } from '../../simulation/summary.js';
import { cached } from './cached.js';

const platformOf = cached((file: string, path?: string): Platform => loadPlatform(file, { path }));
const deploymentOf = cached(loadDeployment);
const compiled = cached((file: string): Promise<CompiledApp> => compileApp(file));

/** Starts a run's actors, and gives what reads its metrics. */
async function start(engine: Engine, { file, deployment, params }: Run): Promise<() => Metrics> {
  // Evaluated for each run, or a module's variables would carry one run into the next.
  const exports = await evaluateApp(await compiled(file));
  return new App(file, exports, deployment ? [deploymentOf(deployment)] : [], params).start(engine);
}

export async function play(run: Run): Promise<Outcome> {
  const { seed, config, until } = run;
  let engine: Engine | undefined;
  try {
    const platform = platformOf(run.platform, config.path?.toString());
    engine = new Engine(platform, { seed, config, log: 'root.threshold:critical' });
    const metrics = await start(engine, run);
    const { time, deadlock } = engine.run({ until });
    if (deadlock) return { status: 'deadlock', time, error: deadlock.message };
    return { status: 'ok', time, metrics: metrics() };
  } catch (error) {
    // The same wherever the sweep's folder is.
    const text = describeError(error).text.replaceAll(process.cwd() + sep, '');
    return { status: 'error', time: engine?.now, error: text };
  }
}
