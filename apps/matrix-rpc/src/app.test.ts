import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const COMMON = ['src/app.ts', '--deployment', 'deployment.xml', '--log=root.fmt:>%m%n'];

// Cell (i, j) is the sum over k of (i + k) k j, which is j (i S1 + S2), where S1 and S2 are the sums of k and k² below 100.
const [S1, S2] = [4950, 328350];
const ANSWERS = [
  '33 rows from node-1',
  '33 rows from node-2',
  '34 rows from node-3',
  `the product's cells add up to ${S1 * (S1 * S1 + 100 * S2)}, and the last is ${99 * (99 * S1 + S2)}`,
];

test.each([
  ['simulated', ['run', '--platform', '../../platforms/cluster.xml']],
  ['launched', ['launch']],
])('%s, it gives the right answers', (_, command) => {
  const { status, stderr } = spawnSync(process.execPath, ['../cli/bin/sim.js', ...command, ...COMMON], {
    cwd,
    encoding: 'utf8',
  });
  expect({ status, lines: stderr.match(/(?<=^>).*/gm) }).toEqual({ status: 0, lines: ANSWERS });
});
