// Runs jest on the package in the working directory, with the flag that jest needs for ES modules.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
const config = fileURLToPath(new URL('../jest.config.js', import.meta.url));
const node = ['--experimental-vm-modules', '--no-warnings'];
const options = ['--config', config, '--rootDir', process.cwd(), '--runInBand', ...process.argv.slice(2)];
process.exit(spawnSync(process.execPath, [...node, jest, ...options], { stdio: 'inherit' }).status ?? 1);
