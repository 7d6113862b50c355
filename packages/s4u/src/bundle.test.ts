import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
const RUN = `
  const engine = new Engine(parsePlatform('<platform version="4.1"><zone id="z" routing="Full"><host id="h" speed="1kf"/></zone></platform>'));
  engine.host('h').spawn('worker', (self) => self.execute(2000));
  process.stdout.write(String(engine.run().time));`;

const node = (...args) => execFileSync(process.execPath, args, { cwd: PACKAGE, encoding: 'utf8' });

// The flag makes V8 refuse the code cache.
test.each([[[]], [['--max-lazy']]])(
  'the package loads under "node -e", which has a global require, with %j',
  (flags) => {
    const both = "Promise.all([import('@sim/platform'), import('@sim/s4u')])";
    expect(node(...flags, '-e', `${both}.then(([{ parsePlatform }, { Engine }]) => { ${RUN} })`)).toBe('2');
  },
);

test.each(['esm', 'cjs'])('a program that is bundled for Node as %s runs from any folder', async (format: any) => {
  const folder = mkdtempSync(join(tmpdir(), 'sim-bundle-'));
  const outfile = join(folder, format === 'esm' ? 'program.mjs' : 'program.cjs');
  const contents = `import { parsePlatform } from '@sim/platform'; import { Engine } from '@sim/s4u'; ${RUN}`;
  try {
    const stdin = { contents, resolveDir: PACKAGE };
    await build({ stdin, bundle: true, platform: 'node', format, outfile, logLevel: 'error' });
    expect(node(outfile)).toBe('2');
  } finally {
    rmSync(folder, { recursive: true });
  }
});
