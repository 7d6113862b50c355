import {
  mpiPlugin,
  mpirun,
  parseHostFile,
  type CustomAlgorithms,
  type Job,
  type MpirunOptions,
  type RankCode,
} from '@sim/mpi';
import { InputError, readTextFile } from '@sim/platform';
import type { Engine, Plugin, RunOptions, RunResult } from '@sim/s4u';
import { App } from '../../app/app.js';
import { importApp } from '../../app/evaluate.js';
import { isScript } from '../../app/is-script.js';
import { compileAndReview } from '../../app/load-app.js';
import { plainMetrics } from '../../app/plain-metrics.js';
import type { Metrics, Summary } from '../../simulation/summary.js';
import type { CompiledFlags } from './compiled.js';

/** What the ranks of one run play. */
export interface Program {
  readonly code: RankCode;
  /** The number of ranks, if the program decides it. */
  readonly ranks?: number;
  readonly plugins?: readonly Plugin[];
  readonly algorithms?: CustomAlgorithms;
  /** The files that it comes from, for a sweep to notice a change. */
  readonly sources?: readonly string[];
  /** An error in a rank is one of its input, so a stack would only show sim's own code. */
  readonly isData?: boolean;
  /** What to say when the clock stands still, if the ranks are not written in TypeScript. */
  readonly stallAdvice?: string;
  /** By default, the metrics are the object that rank 0 returns. */
  metrics?(): Metrics;
  /** Replaces `engine.run(options)`. */
  run?(engine: Engine, options: RunOptions): RunResult;
  summarize?(summary: Summary): void;
  /** Called when the run is over, however it ended. */
  close?(): void;
}

/** What the loaders read of the command line, or of a sweep. */
export interface ProgramFlags extends CompiledFlags {
  readonly np?: number;
  readonly dialect?: 'old' | 'current';
}

async function loadScript(file: string): Promise<Program> {
  const compiled = await compileAndReview(file);
  const { exports, plugins } = new App(file, await importApp(compiled), [], {});
  const kind = Object.prototype.toString.call(exports.default).slice(8, -1);
  if (kind === 'GeneratorFunction') {
    return {
      code: exports.default as RankCode,
      plugins,
      sources: compiled.sources,
      algorithms: exports.algorithms as CustomAlgorithms | undefined,
    };
  }
  const hint = kind === 'Function' ? ' If it is an application that takes the engine, use sim run.' : '';
  throw new InputError(`${file} must export the code of a rank: export default function* (mpi, args) { ... }.${hint}`);
}

export async function loadTrace(file: string, { np, dialect }: ProgramFlags): Promise<Program> {
  const { loadMpiTrace } = await import('@sim/replay');
  const trace = loadMpiTrace(file, { ranks: np, dialect });
  const { code, ranks, files } = trace;
  return {
    code,
    ranks,
    sources: files,
    isData: true,
    metrics: () => ({ actions: trace.actionsPlayed }),
    close: () => trace.close(),
  };
}

/** Turns PROGRAM into the code of its ranks. It is called anew for each run. */
export async function loadProgram(file: string, flags: ProgramFlags): Promise<Program> {
  if (isScript(file)) return loadScript(file);
  return (await import('./compiled.js')).loadCompiled(file, flags);
}

/** MPI's plugin, and the program's others. */
export function pluginsOf({ plugins = [] }: Program): Plugin[] {
  return [mpiPlugin(), ...plugins.filter(({ name }) => name !== 'mpi')];
}

/** Starts the program's job. */
export function startProgram(
  engine: Engine,
  program: Program,
  { ranks, hostfile, args }: Pick<MpirunOptions, 'ranks' | 'args'> & { readonly hostfile?: string },
): Job {
  const hosts = hostfile === undefined ? undefined : parseHostFile(engine, readTextFile(hostfile), hostfile);
  return mpirun(engine, { ranks: program.ranks ?? ranks, hosts, args, algorithms: program.algorithms }, program.code);
}

export function metricsOf(program: Program, { results: [result] }: Job): Metrics {
  if (program.metrics) return program.metrics();
  if (result === undefined) return {};
  const isObject = Object.prototype.toString.call(result) === '[object Object]';
  return plainMetrics(isObject ? Object.entries(result as object) : [['result', result]]);
}

/** Why a job that threw nothing has still failed, if it has. */
export function failureOf({ aborted }: Job): string | undefined {
  return aborted && `Rank ${aborted.rank} called MPI_Abort with the code ${aborted.code}.`;
}
