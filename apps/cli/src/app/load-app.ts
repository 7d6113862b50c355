import { loadDeployment } from '@sim/platform';
import type { AppFlags } from '../options.js';
import { App } from './app.js';
import { compileApp } from './compile.js';
import { evaluateApp, evaluatorOf } from './evaluate.js';

/** Compiles and imports an application, and reads its deployment files. */
export async function loadApp(file: string, { deployment = [], param = {} }: AppFlags = {}): Promise<App> {
  const deployments = deployment.map((path) => loadDeployment(path));
  return new App(file, await evaluateApp(await compileApp(file)), deployments, param);
}

/** As `loadApp`, but gives what makes the application anew, so that no top-level variable outlives an execution. */
export async function loadFreshApp(file: string, { deployment = [], param = {} }: AppFlags): Promise<() => App> {
  const deployments = deployment.map((path) => loadDeployment(path));
  const evaluate = await evaluatorOf(await compileApp(file));
  return () => new App(file, evaluate(), deployments, param);
}
