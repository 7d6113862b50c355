import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError } from '@sim/platform';
import { asFactory, FACTORY } from './as-factory.js';
import type { CompiledApp } from './compile.js';

export type AppExports = Readonly<Record<string, unknown>>;

const MISSING_EXPORT = /^The requested module '(.*)' does not provide an export named '(.*)'$/;

const modules = new WeakMap<CompiledApp, Promise<AppExports>>();

async function importFactory({ file, code }: CompiledApp): Promise<AppExports> {
  const folder = mkdtempSync(join(tmpdir(), 'sim-app-'));
  const module = join(folder, 'app.mjs');
  try {
    writeFileSync(module, await asFactory(code));
    process.setSourceMapsEnabled(true);
    return (await import(pathToFileURL(module).href)) as AppExports;
  } catch (error) {
    const missing = error instanceof SyntaxError && MISSING_EXPORT.exec(error.message);
    if (!missing) throw error;
    const from = missing[1].replace(/.*\/(?:@sim|packages)\/([\w-]+)\/dist\/\w+\.js$/, '@sim/$1');
    throw new InputError(`${file} imports "${missing[2]}" from ${from}, which has no such export.`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs the application's top-level code. Each call gives a new instance, whose variables start afresh. */
export async function evaluateApp(app: CompiledApp): Promise<AppExports> {
  if (!modules.has(app)) modules.set(app, importFactory(app));
  const { [FACTORY]: instantiate, ...fromPackages } = (await modules.get(app)) as AppExports;
  return { ...fromPackages, ...(await (instantiate as () => Promise<AppExports>)()) };
}
