import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

test('the published types need no internal member, so they compile without skipLibCheck', () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const types = fileURLToPath(new URL('../dist/index.d.ts', import.meta.url));
  // An empty type root keeps the types of Node and jest out, which saves seconds.
  const flags = '--noEmit --strict --skipDefaultLibCheck --module nodenext --lib es2022 --typeRoots none'.split(' ');
  const { status, stdout } = spawnSync(process.execPath, [tsc, ...flags, types], { encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
}, 60_000);
