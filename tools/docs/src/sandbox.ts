import { mkdirSync, mkdtempSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** A folder that reads like the repository's root and has every package installed, where examples may leave files. */
export function makeSandbox(): string {
  const sandbox = mkdtempSync(join(tmpdir(), 'sim-docs-'));
  const link = (target: string, name: string): void => symlinkSync(join(ROOT, target), join(sandbox, name), 'junction');
  for (const entry of readdirSync(ROOT, { withFileTypes: true })) {
    if (entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name)) link(entry.name, entry.name);
  }
  mkdirSync(join(sandbox, 'node_modules/@sim'), { recursive: true });
  for (const name of readdirSync(join(ROOT, 'packages'))) link(`packages/${name}`, `node_modules/@sim/${name}`);
  link('apps/cli/node_modules/zod', 'node_modules/zod');
  link('node_modules/@types', 'node_modules/@types');
  writeFileSync(join(sandbox, 'package.json'), '{ "type": "module" }');
  return sandbox;
}
