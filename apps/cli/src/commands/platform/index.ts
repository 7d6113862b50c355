import { Option, type Command } from 'commander';
import { collect, wholeNumber } from '../../options.js';
import type { CheckFlags } from './check.js';
import type { GraphFlags } from './graph.js';
import type { InfoFlags } from './info.js';
import type { RouteFlags } from './route.js';
import type { UpgradeFlags } from './upgrade.js';

const HELP = `
Examples:
  sim platform check cluster.xml --deployment actors.xml
  sim platform info cluster.xml
  sim platform route cluster.xml node-0 node-1 --bytes 100MB
  sim platform graph cluster.xml -o cluster.svg
  sim platform upgrade old.xml -o new.xml`;

export function registerPlatform(program: Command): void {
  const platform = program
    .command('platform')
    .description('check, describe, draw or upgrade a platform file')
    .addHelpText('after', HELP);
  const command = (usage: string, description: string): Command =>
    platform
      .command(usage)
      .description(description)
      .option('--cfg <key:value>', 'a setting, such as network/model:CM02 or path:FOLDER (repeatable)', collect);

  command('check <file...>', 'list the mistakes in platform files')
    .option('-d, --deployment <file>', 'a deployment file to check against them (repeatable)', collect)
    .action(async (files: string[], flags: CheckFlags) => (await import('./check.js')).check(files, flags));

  command('info <file>', 'show zones, counts and capacities')
    .option('--json', 'print one JSON object, in flops, bytes and seconds')
    .action(async (file: string, flags: InfoFlags) => (await import('./info.js')).info(file, flags));

  command('route <file> <source> <destination>', 'list the links between two hosts, and explain the time of a transfer')
    .option('--bytes <size>', 'the size of the transfer, such as 4096 or 2GiB', '1MB')
    .option('--json', 'print one JSON object, in bytes and seconds')
    .action(async (file: string, source: string, destination: string, flags: RouteFlags) =>
      (await import('./route.js')).route(file, source, destination, flags),
    );

  command('graph <file>', 'draw the wiring, as DOT or SVG')
    .option('-o, --output <file>', 'write there, not to standard output')
    .addOption(
      new Option('--format <format>', 'by default svg for an output named *.svg, else dot').choices(['dot', 'svg']),
    )
    .option('--fold <hosts>', 'draw a cluster of more hosts than this as one node', wholeNumber(0, 100_000), 16)
    .action(async (file: string, flags: GraphFlags) => (await import('./graph.js')).graph(file, flags));

  command('upgrade <file>', "rewrite a platform in version 4.1, for today's SimGrid")
    .option('-o, --output <file>', 'write there, with profiles in a folder beside it, not to standard output')
    .action(async (file: string, flags: UpgradeFlags) => (await import('./upgrade.js')).upgrade(file, flags));
}
