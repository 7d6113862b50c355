import type { Command } from 'commander';

const HELP = `
It writes app.ts and platform.xml. If either is there already, it writes nothing.

Examples:
  sim init
  sim init my-study`;

export function registerInit(program: Command): void {
  program
    .command('init')
    .description('write a starter application and platform')
    .argument('[folder]', 'where to write them, created if need be', '.')
    .addHelpText('after', HELP)
    .action(async (folder: string) => {
      const { init } = await import('./init.js');
      init(folder);
    });
}
