import { createRequire } from 'node:module';
import { loadDeployment } from '@sim/platform';
import type * as Esbuild from 'esbuild';
import { App } from '../../app/app.js';
import { compileApp, type CompiledApp } from '../../app/compile.js';
import { evaluateApp, type AppExports } from '../../app/evaluate.js';
import type { AppFlags } from '../../options.js';

const esbuild = createRequire(import.meta.url)('esbuild') as typeof Esbuild;

/** In a compiled application, whose imports are each a statement at the start of a line. */
const IMPORT = /^(?:import (?:[^"']*from )?|export \* from )(["'])(.+?)\1;/gm;

type Body = (require: (name: string) => unknown, module: { exports: AppExports }) => void;

/** Turns a module into a function that runs its top level again. A module that awaits there cannot be one. */
async function asFunction({ file, code }: CompiledApp): Promise<(() => AppExports) | undefined> {
  const wrapping = { banner: 'export default function (require, module) {', footer: '}' };
  const body = await esbuild.transform(code, { format: 'cjs', sourcemap: 'inline', ...wrapping }).catch(() => {});
  if (!body) return undefined;
  const packages = new Map<string, unknown>();
  for (const [, , name] of code.matchAll(IMPORT)) {
    // One that fails here is text inside a string: the real imports have been loaded before.
    packages.set(name, { ...((await import(name).catch(() => {})) as object), __esModule: true });
  }
  const run = (await evaluateApp({ file, code: body.code, sources: [] })).default as Body;
  return () => {
    const module = { exports: {} };
    run((name) => packages.get(name), module);
    return module.exports;
  };
}

/** Loads an application, and gives what makes it anew, so that no top-level variable outlives an execution. */
export async function loadFreshApp(file: string, { deployment = [], param = {} }: AppFlags): Promise<() => App> {
  const deployments = deployment.map((path) => loadDeployment(path));
  const compiled = await compileApp(file);
  const first = await evaluateApp(compiled);
  const evaluate = (await asFunction(compiled)) ?? (() => first);
  return () => new App(file, evaluate(), deployments, param);
}
