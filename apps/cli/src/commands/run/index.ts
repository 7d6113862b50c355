import type { Command } from 'commander';
import { addAppOptions, addSimulationOptions, type AppFlags, type SimulationFlags } from '../../options.js';

const HELP = `
An application is a .ts or .js file that needs no build. Its default export starts the actors:

  export default (engine, params) => {
    engine.hosts[0].spawn('worker', function* (self) {
      yield* self.execute(params.flops ?? 1e9);
    });
    return () => ({ finishedAt: engine.now });   // metrics, if you want any
  };

Its exported generator functions are those that a deployment file may name.

Examples:
  sim run app.ts --platform cluster.xml
  sim run app.ts --platform cluster.xml --param flops=5e9 --seed 7 --json
  sim run app.ts --platform cluster.xml --deployment actors.xml
  sim run app.ts --platform cluster.xml --cfg=network/model:CM02 --log=app.threshold:debug`;

export function registerRun(program: Command): void {
  const command = program
    .command('run')
    .description('simulate an application')
    .argument('<app>', 'a .ts or .js file')
    .addHelpText('after', HELP);
  addSimulationOptions(command);
  addAppOptions(command);
  command.action(async (file: string, flags: SimulationFlags & AppFlags) => {
    (await import('../../app/esbuild.js')).startEsbuild();
    const { run } = await import('./run.js');
    await run(file, flags);
  });
}
