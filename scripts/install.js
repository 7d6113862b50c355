// Installs the workspace with the pnpm that package.json names, so that Node and npm are all that a clone needs.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const install = spawnSync('npx', ['--yes', packageManager, 'install', '--frozen-lockfile', '--loglevel=warn'], {
  cwd: root,
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
if (install.error) console.error(`Could not run npx: ${install.error.message}`);
process.exit(install.status ?? 1);
