import { smpirunConfig } from '@sim/mpi';
import { InputError } from '@sim/platform';
import { isScript } from '../../app/is-script.js';
import { useFirstWifiLevels } from '../../simulation/wifi-levels.js';
import {
  failureOf,
  loadProgram,
  loadTrace,
  metricsOf,
  pluginsOf,
  startProgram,
  type Program,
} from '../mpirun/program.js';
import type { Inputs, Loaded, Prepared } from './kinds.js';

/** An argument may be a number, and `{name}` in one stands for that parameter. */
function argumentsOf({ args = [], params }: Inputs): string[] {
  const unused = Object.keys(params).find((name) => !args.some((arg) => String(arg).includes(`{${name}}`)));
  if (unused !== undefined) {
    throw new InputError(
      `An MPI program takes arguments, and none uses the parameter "${unused}". Add "args": ["{${unused}}"].`,
    );
  }
  const valueOf = (whole: string, name: string): string => {
    if (!Object.hasOwn(params, name)) return whole;
    return typeof params[name] === 'string' ? params[name] : JSON.stringify(params[name]);
  };
  return args.map((arg) => String(arg).replace(/\{([^{}]+)\}/g, valueOf));
}

async function programOf({ file, ranks }: Inputs): Promise<Program> {
  const isTrace = !isScript(file) && (await import('@sim/replay')).isMpiTrace(file);
  return isTrace ? loadTrace(file, { np: ranks }) : loadProgram(file, { np: ranks, isUnattended: true });
}

/** Prepares a run of an MPI program or of a time-independent trace. */
export async function prepareMpi(inputs: Inputs): Promise<Prepared> {
  const { ranks, hostfile } = inputs;
  const args = argumentsOf(inputs);
  const load = async (): Promise<Loaded> => {
    const program = await programOf(inputs);
    return {
      plugins: pluginsOf(program),
      configure: smpirunConfig,
      imports: program.sources,
      close: () => program.close?.(),
      start(engine) {
        useFirstWifiLevels(engine);
        const job = startProgram(engine, program, { ranks, hostfile, args });
        return () => {
          const failure = failureOf(job);
          if (failure) throw new InputError(failure);
          return metricsOf(program, job);
        };
      },
    };
  };
  return { mayHavePlugins: true, load };
}
