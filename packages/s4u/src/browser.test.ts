import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';

test('a simulation bundles for a browser, and runs with nothing of Node', async () => {
  const contents = `
    import { parsePlatform } from '@sim/platform';
    import { Engine } from '@sim/s4u';
    const engine = new Engine(parsePlatform('<platform version="4.1"><zone id="z" routing="Full"><host id="h" speed="1kf"/></zone></platform>'));
    engine.host('h').spawn('worker', function* (self) { yield* self.execute(2000); self.log.info('done'); });
    engine.run();`;
  const resolveDir = fileURLToPath(new URL('..', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  const lines = [];
  runInNewContext(outputFiles[0].text, { console: { log: (line) => lines.push(line) }, TextDecoder, TextEncoder });
  expect(lines).toEqual(['[h:worker:(1) 2.000000] [app/INFO] done']);
});
