import type { Command } from 'commander';
import { collect, wholeNumber } from '../../options.js';
import type { LaunchFlags } from './launch.js';

const HELP = `
Each <actor> of the deployment becomes an OS process, whose function must come from protocol.process(), of @sim/gras.
Without --hosts, all of them listen on loopback, on ports that the system chooses.

The wire is neither encrypted nor authenticated: give --hosts only on a network that you trust.

Examples:
  sim launch app.ts --deployment actors.xml
  sim launch app.ts --deployment actors.xml --hosts hosts.json --only alice

where hosts.json is like { "alice": "10.0.0.1", "bob": "10.0.0.2" }.`;

export function registerLaunch(program: Command): void {
  program
    .command('launch')
    .description('run a GRAS application for real, over TCP')
    .argument('<app>', 'a .ts or .js file')
    .requiredOption(
      '-d, --deployment <file>',
      'an XML file that says which processes start where (repeatable)',
      collect,
    )
    .option('--hosts <file>', 'a JSON file that gives the address of each host')
    .option('--only <host>', 'start only the processes of this host (repeatable)', collect)
    .option('-p, --platform <file>', "an XML file, read only for the hosts' properties")
    .option('--seed <n>', 'the seed of every random draw (default: 5489)', wholeNumber(0))
    .option('--log <setting>', 'a log setting, such as root.threshold:warning (repeatable)', collect)
    .option('--max-frame <size>', 'the largest payload, up to 1GiB (default: 64MiB)')
    .option('--max-inbox <n>', 'the most messages in an inbox (default: 100000)', wholeNumber(1))
    .option('--max-processes <n>', 'the most processes to start (default: 256)', wholeNumber(1))
    .addHelpText('after', HELP)
    .action(async (file: string, flags: LaunchFlags) => {
      const { launchApp } = await import('./launch.js');
      await launchApp(file, flags);
    });
}
