import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, sim } from '../../testing/sim.js';

test('the starter runs at once, in a folder that did not exist', () => {
  const cwd = folderWith();
  expect(sim(['init', 'my study'], cwd).stdout).toMatch("sim run 'my study/app.ts' --platform 'my study/platform.xml'");
  const { time, metrics } = JSON.parse(
    sim(['run', 'app.ts', '--platform', 'platform.xml', '--json'], join(cwd, 'my study')).stdout,
  );
  // Eight jobs of 1 s on four workers, and a little for the messages.
  expect([Math.round(time), metrics.done]).toEqual([2, 8]);
});

test('if one of the files exists, nothing is written', () => {
  const cwd = folderWith({ 'platform.xml': 'mine' });
  expect(sim(['init'], cwd)).toEqual({ status: 64, stdout: '', stderr: expect.stringMatching('keep platform.xml') });
  expect([readdirSync(cwd), readFileSync(join(cwd, 'platform.xml'), 'utf8')]).toEqual([['platform.xml'], 'mine']);
});

test('a folder that is a file is bad input', () => {
  expect(sim(['init', 'notes'], folderWith({ notes: '' }))).toMatchObject({
    status: 64,
    stderr: expect.stringMatching('Cannot write in notes'),
  });
});
