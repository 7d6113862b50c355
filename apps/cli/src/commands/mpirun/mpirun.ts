import { mpiPlugin, smpirunConfig, type Job } from '@sim/mpi';
import { InputError, type Platform } from '@sim/platform';
import { parseConfig, type Engine } from '@sim/s4u';
import { isScript } from '../../app/is-script.js';
import { EXIT } from '../../exit-codes.js';
import type { SimulationFlags } from '../../options.js';
import { printNote, withoutStdout } from '../../output/print.js';
import { platformFrom } from '../../simulation/create-engine.js';
import { play, type Simulation } from '../../simulation/simulate.js';
import { printSummary, type Summary } from '../../simulation/summary.js';
import { useFirstWifiLevels } from '../../simulation/wifi-levels.js';
import { currentTrial } from '../../what-if/trial.js';
import {
  failureOf,
  loadProgram,
  loadTrace,
  metricsOf,
  pluginsOf,
  startProgram,
  type Program,
  type ProgramFlags,
} from './program.js';

/** What `sim mpirun` reads. */
export interface MpirunFlags extends SimulationFlags, ProgramFlags {
  readonly hostfile?: string;
  readonly replay?: string;
  readonly map?: boolean;
  readonly traceTi?: boolean;
  readonly tracePaje?: boolean;
  readonly traceFile?: string;
}

/** Calls last microseconds, which the usual 6 decimals of a Paje trace would blur. */
const TRACE_DECIMALS = 9;

/** The settings of the run, and the index of the time-independent trace if one is wanted. */
function settingsFrom(flags: MpirunFlags): { cfg: string[]; index?: string } {
  const given = parseConfig(flags.cfg ?? []);
  const isTi = flags.traceTi || given['tracing/smpi/format'] === 'TI';
  const file = flags.traceFile ?? given['tracing/filename'];
  if (flags.traceTi && flags.tracePaje)
    throw new InputError('Give -trace or -trace-ti, not both. For a second trace, add --trace FILE.');
  if (flags.traceFile !== undefined && !isTi && !flags.tracePaje && !given.tracing) {
    throw new InputError(
      `-trace-file ${flags.traceFile} names a trace, but none is asked for: add -trace or -trace-ti.`,
    );
  }
  const { 'network/model': model, 'precision/timing': precision } = smpirunConfig(given);
  const cfg = [...(flags.cfg ?? []), `network/model:${model}`, `precision/timing:${precision}`];
  cfg.unshift(`tracing/precision:${TRACE_DECIMALS}`);
  if (isTi) return { cfg: [...cfg, 'tracing:no'], index: file ?? 'smpi_simgrid.txt' };
  if (flags.tracePaje) cfg.push('tracing:yes', 'tracing/smpi:yes', `tracing/filename:${file ?? 'smpi_simgrid.trace'}`);
  else if (file !== undefined) cfg.push(`tracing/filename:${file}`);
  return { cfg };
}

function warnOfIgnoredModel({ config }: Platform, flags: MpirunFlags): void {
  const entry = config.find(({ key }) => key === 'network/model');
  if (!entry || entry.value === 'SMPI' || 'network/model' in parseConfig(flags.cfg ?? [])) return;
  const fix = `To use it, add --cfg=network/model:${entry.value}`;
  printNote(`The platform's network model is ignored: like smpirun, an MPI run uses SMPI. ${fix}.`);
}

async function startTrace(engine: Engine, job: Job, index: string): Promise<() => void> {
  const [{ writeMpiTrace }, { checkNotInputs, claimOutput }] = await Promise.all([
    import('@sim/replay'),
    import('../../output/output-file.js'),
  ]);
  claimOutput(index, { label: '-trace-ti', kind: 'trace' });
  checkNotInputs(
    job.actors.map((_, rank) => `${index}_files/trace_rank-${rank + 1}.txt`),
    '-trace-ti',
  );
  return writeMpiTrace(job, index, {
    oneFile: engine.settingsOf(mpiPlugin())['tracing/smpi/format/ti-one-file'] === true,
  });
}

/** Plays a program's job, and prints nothing but what the program does. */
export async function playMpi(program: Program, args: readonly string[], flags: MpirunFlags): Promise<Summary> {
  let endTrace: (() => void) | undefined;
  try {
    const { cfg, index } = settingsFrom(flags);
    const platform = platformFrom(flags);
    warnOfIgnoredModel(platform, flags);
    const setUp = async (engine: Engine): Promise<Simulation> => {
      useFirstWifiLevels(engine);
      const job = startProgram(engine, program, { ranks: flags.np, hostfile: flags.hostfile, args });
      if (flags.map) printNote(job.actors.map(({ host }, rank) => `[rank ${rank}] -> ${host.name}`).join('\n'));
      if (index !== undefined && !currentTrial) endTrace = await startTrace(engine, job, index);
      const bare = program.isData ? await import('../replay/run-without-stacks.js') : undefined;
      return {
        run: (options) =>
          program.run?.(engine, options) ?? (bare ? bare.runWithoutStacks(engine, options) : engine.run(options)),
        metrics: () => metricsOf(program, job),
        stallAdvice: program.stallAdvice,
        summarize(summary) {
          const [ranks, hosts] = [job.actors.length, new Set(job.actors.map(({ host }) => host)).size];
          summary.json.ranks = ranks;
          summary.rows[1] = [
            'Ranks',
            hosts < ranks ? `${ranks}, on ${hosts} host${hosts > 1 ? 's' : ''}` : String(ranks),
          ];
          summary.failure = failureOf(job);
          program.summarize?.(summary);
        },
      };
    };
    return await play({ ...flags, cfg }, setUp, { platform, plugins: pluginsOf(program) });
  } finally {
    program.close?.();
    endTrace?.();
  }
}

/** Prints the summary of `playMpi`, and sets the exit code. */
export async function conclude(summary: Summary, { json }: MpirunFlags, { onStdout = false } = {}): Promise<void> {
  if (json || onStdout) printSummary(summary, { json });
  else await withoutStdout(async () => printSummary(summary));
  if (summary.failure !== undefined) printNote(summary.failure);
  if (summary.failure !== undefined) process.exitCode = EXIT.failed;
  else if (summary.result.deadlock) process.exitCode = EXIT.deadlock;
}

export async function runMpi(file: string | undefined, args: readonly string[], flags: MpirunFlags): Promise<void> {
  const { replay } = flags;
  if (file === undefined && replay === undefined) throw new InputError('Give a program, or -replay and a trace.');
  if (file !== undefined && replay !== undefined) {
    throw new InputError(`-replay plays ${replay} in place of a program, so leave ${file} out.`);
  }
  if (replay === undefined && flags.dialect)
    throw new InputError('--dialect is that of a trace: add -replay, or leave it out.');
  const compiledOnly = (['record', 'abi'] as const).find((name) => flags[name] !== undefined);
  if (compiledOnly && (file === undefined || isScript(file))) {
    throw new InputError(`--${compiledOnly} is for compiled programs. Other ranks are recorded with -trace-ti.`);
  }
  const late = args.find((arg) => /^--(cfg=|log=|report$|what-if$|record$)/.test(arg));
  if (late)
    printNote(
      `${late} comes after the program, so it is the program's argument. If it is for sim, put it before ${file}.`,
    );
  const body = async (): Promise<Summary> =>
    playMpi(await (replay === undefined ? loadProgram(file as string, flags) : loadTrace(replay, flags)), args, flags);
  await conclude(await (flags.json ? withoutStdout(body) : body()), flags);
}
