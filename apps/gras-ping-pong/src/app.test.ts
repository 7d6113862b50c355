import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const COMMON = ['src/app.ts', '--deployment', 'deployment.xml', '--log=root.fmt:>%m%n'];

const ANSWERS = ['ping 1, pong 1 from bob', 'ping 2, pong 4 from bob', 'ping 3, pong 9 from bob'];

test.each([
  ['simulated', ['run', '--platform', '../../platforms/pair.xml']],
  ['launched', ['launch']],
])('%s, it gives the right answers', (_, command) => {
  const { status, stderr } = spawnSync(process.execPath, ['../cli/bin/sim.js', ...command, ...COMMON], {
    cwd,
    encoding: 'utf8',
  });
  expect({ status, lines: stderr.match(/(?<=^>).*/gm) }).toEqual({ status: 0, lines: ANSWERS });
});
