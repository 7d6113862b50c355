#!/usr/bin/env node
// The command of the repository as a package: a clone's own build, or else what scripts/prepare.js has gathered.
import { existsSync } from 'node:fs';

const isBuiltClone = existsSync(new URL('../apps/cli/dist/main.js', import.meta.url));
await import(isBuiltClone ? '../apps/cli/bin/sim.js' : '../dist/node_modules/@sim/cli/bin/sim.js');
