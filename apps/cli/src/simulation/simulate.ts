import { InputError, parseTime } from '@sim/platform';
import type { Engine, RunOptions, RunResult } from '@sim/s4u';
import { EXIT } from '../exit-codes.js';
import { OBSERVERS } from '../observers/index.js';
import type { Finish } from '../observers/observer.js';
import type { SimulationFlags } from '../options.js';
import { checkLaterInputs } from '../output/input-files.js';
import { printNote, withoutStdout } from '../output/print.js';
import { formatNumber } from '../output/table.js';
import { currentTrial, endTrial } from '../what-if/trial.js';
import { createEngine, type EngineInputs } from './create-engine.js';
import { showProgress } from './progress.js';
import { allowSampling } from './sampler.js';
import { printSummary, type Metrics, type Repeat, type Summary } from './summary.js';
import { tuneCompiler } from './tune-compiler.js';

/** What a command tells of the simulation that it has set up. */
export interface Simulation {
  /** Replaces `engine.run(options)`. */
  run?(options: RunOptions): RunResult;
  /** Read after the run. */
  metrics?(): Metrics;
  /** Adds rows, sections and JSON keys of the command's own. */
  summarize?(summary: Summary): void;
  /** Spares `--what-if` a new process for each short run. Only for a simulation that has no code of the user's. */
  readonly repeat?: Repeat;
  /** False keeps the metrics for `--json` only. */
  readonly showMetrics?: boolean;
  /** What to say when the clock stands still, if the actors are not the user's TypeScript. */
  readonly stallAdvice?: string;
}

/** Starts the actors, on an engine that the observers already watch. */
type SetUp = (engine: Engine) => Simulation | Promise<Simulation>;

/** The date of `--until`. */
export function parseUntil(text: string): number {
  let date = NaN;
  try {
    date = parseTime(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  if (date >= 0 && date < Infinity) return date;
  throw new InputError(`--until is "${text}". It must be a date, 0 or more, such as 90, 500ms or 2h.`);
}

function summaryOf(engine: Engine, result: RunResult, metrics: Metrics, wallSeconds: number): Summary {
  const { actorsCreated: actors, activitiesStarted: activities } = engine.statistics;
  const { time, finished, deadlock } = result;
  const ending = deadlock ? ' (deadlock)' : finished ? '' : ' (stopped before the end)';
  return {
    result,
    failed: false,
    metrics,
    wallSeconds,
    rows: [
      ['Simulated time', `${formatNumber(time)} s${ending}`],
      ['Actors', String(actors)],
      ['Activities', String(activities)],
    ],
    sections: [],
    panels: [],
    json: { time, finished, actors, activities, metrics, ...(deadlock && { deadlock }) },
  };
}

function warnOfUnplayedFaults({ platform, now }: Engine): void {
  for (const { text } of platform.faults.filter(({ from }) => from > now)) {
    printNote(`--fail ${text} had no effect: the run ended before it, at ${formatNumber(now)} s.`);
  }
}

/** Plays one simulation with its observers and progress line, and prints nothing. For commands that play several. */
export async function play(flags: SimulationFlags, setUp: SetUp, inputs?: EngineInputs): Promise<Summary> {
  const until = flags.until === undefined ? undefined : parseUntil(flags.until);
  const added = flags.plugin ? await (await import('../app/load-plugins.js')).loadPlugins(flags.plugin) : [];
  const engine = await createEngine(flags, { ...inputs, plugins: [...(inputs?.plugins ?? []), ...added] });
  const finishers: (Finish | undefined)[] = [];
  for (const observer of currentTrial ? [] : OBSERVERS) finishers.push(await observer.attach(engine, flags));
  const whatIf = flags.whatIf && !currentTrial ? await import('../what-if/what-if.js') : undefined;
  const advise = whatIf?.prepareWhatIf(engine, flags);
  const simulation = await setUp(engine);

  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  const hideProgress = showProgress(engine, until);
  const stopSampling = allowSampling(engine, simulation.stallAdvice);
  const restoreCompiler = tuneCompiler();
  let summary: Summary | undefined;
  try {
    const result = simulation.run ? simulation.run({ until }) : engine.run({ until });
    // The application may read its own log or trace to work out a metric.
    checkLaterInputs(undefined);
    summary = summaryOf(engine, result, simulation.metrics?.() ?? {}, elapsed());
    summary.showMetrics = simulation.showMetrics;
    summary.repeat = simulation.repeat;
    simulation.summarize?.(summary);
    if (currentTrial) endTrial(summary);
    // The clock stands still while the upgrades are tried, which is no stall.
    stopSampling();
    hideProgress();
    warnOfUnplayedFaults(engine);
    if (advise) whatIf?.addAdvice(summary, await advise(summary));
  } finally {
    restoreCompiler();
    stopSampling();
    hideProgress();
    summary ??= { ...summaryOf(engine, { time: engine.now, finished: false }, {}, elapsed()), failed: true };
    for (const finish of finishers) await finish?.(summary);
  }
  return summary;
}

/** Plays one simulation, prints its summary or its JSON, and sets the exit code. */
export async function simulate(flags: SimulationFlags, setUp: SetUp, inputs?: EngineInputs): Promise<void> {
  const summary = await (flags.json ? withoutStdout(() => play(flags, setUp, inputs)) : play(flags, setUp, inputs));
  printSummary(summary, { json: flags.json, showMetrics: summary.showMetrics });
  if (summary.result.deadlock) process.exitCode = EXIT.deadlock;
}
