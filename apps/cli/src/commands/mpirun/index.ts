import { Option, type Command } from 'commander';
import { isScript } from '../../app/is-script.js';
import { addSimulationOptions, wholeNumber } from '../../options.js';
import type { MpirunFlags } from './mpirun.js';
import { translateOptions } from './smpirun-options.js';

const HELP = `
The options of smpirun are taken as they are typed, with one dash: -np, -platform, -hostfile, -replay,
-map, -trace, -trace-ti, -trace-file and the others. What follows the program is the program's.

A program that was built for MPICH or Open MPI runs as it is, on Linux. To build one with no MPI
installed, use sim mpicc, sim mpicxx or sim mpifort.

A program in a .ts or .js file needs no build. Its default export is the code of every rank:

  import { sum } from '@sim/mpi';

  export default function* (mpi, args) {
    yield* mpi.actor.execute(1e9);
    const total = yield* mpi.world.allreduce(mpi.world.rank, sum);
    if (mpi.world.rank === 0) return { total };   // metrics, if you want any
  }

Examples:
  sim mpirun -np 64 -platform cluster.xml --record melt.rec lmp -in melt.in
  sim mpirun -platform other.xml --what-if melt.rec
  sim mpirun -np 64 -platform cluster.xml ring.ts
  sim mpirun -np 64 -platform cluster.xml -hostfile hosts.txt --report run.html ring.ts 1000
  sim mpirun -np 64 -platform cluster.xml --cfg=smpi/coll-selector:ompi ring.ts
  sim mpirun -np 64 -platform cluster.xml -trace-ti -trace-file ring.txt ring.ts
  sim mpirun -platform other.xml -replay ring.txt`;

export function registerMpirun(program: Command): void {
  const command = program
    .command('mpirun')
    .description('simulate an MPI program, or replay its trace')
    .argument('[program]', 'a compiled MPI program, its recording, or a .ts or .js file')
    .argument('[args...]', "the program's arguments")
    .passThroughOptions()
    .option(
      '--np <n>',
      'the number of ranks (default: one for each host, or each place of the host file)',
      wholeNumber(1),
    )
    .option('--hostfile <file>', 'the hosts of the ranks, one a line; NAME:4 stands for four lines')
    .option('--replay <file>', 'play a time-independent trace, or its index, in place of a program')
    .addOption(
      new Option('--dialect <name>', 'the format of that trace (default: found from it)').choices(['old', 'current']),
    )
    .option('--record <file>', 'record a compiled program; give the file in place of a program to play it again')
    .addOption(
      new Option('--abi <name>', 'the MPI that a script or an interpreter loads (default: guessed)').choices([
        'mpich',
        'openmpi',
      ]),
    )
    .option('--map', 'print the host of each rank')
    .option('--analyze', 'print the time spent in each MPI call')
    .option('--trace-ti', 'write a time-independent trace (default file: smpi_simgrid.txt)')
    .option(
      '--trace-paje',
      'write a Paje trace of the MPI calls alone, as -trace does (default file: smpi_simgrid.trace)',
    )
    .option('--trace-file <file>', 'the file of -trace-ti or -trace')
    .addHelpText('after', HELP);
  addSimulationOptions(command);
  const parseOptions = command.parseOptions.bind(command);
  command.parseOptions = (words) => parseOptions(translateOptions(command, words));
  command.action(async (file: string | undefined, args: string[], flags: MpirunFlags) => {
    if (file !== undefined && isScript(file)) (await import('../../app/esbuild.js')).startEsbuild();
    const { runMpi } = await import('./mpirun.js');
    await runMpi(file, args, flags);
  });
}
