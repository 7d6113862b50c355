import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Example } from './examples.js';
import { ROOT } from './sandbox.js';

/** Scripts share this process, which saves loading the packages for each. */
async function runScript(file: string): Promise<string> {
  const [{ write: writeOut }, { write: writeError }] = [process.stdout, process.stderr];
  let output = '';
  process.stdout.write = (text: string | Uint8Array): boolean => Boolean((output += Buffer.from(text).toString()));
  process.stderr.write = (): boolean => true;
  try {
    await import(pathToFileURL(file.replace(/\.ts$/, '.js')).href);
    return output;
  } finally {
    process.stdout.write = writeOut;
    process.stderr.write = writeError;
  }
}

function runApp(file: string, options: readonly string[]): string {
  const args = [join(ROOT, 'apps/cli/bin/sim.js'), 'run', file, '--platform', 'platforms/cluster.xml', ...options];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`sim run ended with code ${status}:\n${stderr}`);
  return stdout;
}

const trimmed = (text: string): string => text.replace(/ +$/gm, '').trimEnd();

/** Runs an example that is compiled in `file`, and gives what is wrong with it. */
export async function runExample({ appOptions, expected }: Example, file: string): Promise<string[]> {
  try {
    const output = appOptions ? runApp(file, appOptions) : await runScript(file);
    if (expected === undefined || trimmed(output) === trimmed(expected)) return [];
    return [`it prints\n${trimmed(output)}\nbut the page shows\n${expected}`];
  } catch (error) {
    return [`it throws ${String(error)}`];
  }
}
