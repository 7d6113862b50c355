import { didYouMean, InputError, type DeployedActor, type Deployment } from '@sim/platform';
import { programOf } from '../program.js';
import type { LaunchOptions } from './launch.js';
import { resolveLimits } from './limits.js';
import { engineFor, type Assignment } from './run-for-real.js';

/** Each is a whole Node process, so a deployment that was written for a simulation could exhaust the machine. */
const MOST_PROCESSES = 256;

function problemsOf(entry: DeployedActor, { functions, platform }: LaunchOptions): string[] {
  const name = entry.function;
  const problems = [];
  if (!Object.hasOwn(functions, name)) {
    const names = Object.keys(functions).filter((other) => programOf(functions[other]));
    problems.push(
      `There is no process "${name}".${didYouMean(name, names) || ` The application has: ${names.join(', ') || 'none'}.`}`,
    );
  } else if (!programOf(functions[name])) {
    problems.push(
      `"${name}" can only be simulated. To run for real, it must come from protocol.process(), of @sim/gras.`,
    );
  }
  try {
    platform?.host(entry.host);
  } catch (error) {
    problems.push((error as Error).message);
  }
  return problems.map((problem) => (entry.place ? `${entry.place.file}:${entry.place.line}: ${problem}` : problem));
}

function checkShare(deployed: readonly string[], { only, addresses = {} }: LaunchOptions): void {
  if (!only) return;
  const unknown = only.find((host) => !deployed.includes(host));
  if (unknown !== undefined)
    throw new InputError(`The deployment has no process on "${unknown}".${didYouMean(unknown, deployed)}`);
  const missing = deployed.filter((host) => !Object.hasOwn(addresses, host));
  if (missing.length === 0) return;
  throw new InputError(
    `To start only some hosts, each needs an address in the file of hosts. None is given for: ${missing.slice(0, 20).join(', ')}.`,
  );
}

function checkLog(settings: readonly string[] = []): void {
  const toFile = settings.find((setting) => /\.a\w*:(file|rollfile|splitfile):/.test(setting));
  if (toFile === undefined) return;
  throw new InputError(
    `With "${toFile}", the processes would overwrite one another's lines. Redirect standard error instead: 2> FILE.`,
  );
}

/** What each process of this machine is to do. Throws an `InputError` before anything starts. */
export function plan({ actors }: Deployment, options: LaunchOptions): Assignment[] {
  const { only, addresses = {}, platform, seed, log, mostProcesses = MOST_PROCESSES } = options;
  if (actors.length === 0) throw new InputError('The deployment has no <actor>, so there is nothing to launch.');
  const problems = actors.flatMap((entry) => problemsOf(entry, options));
  if (problems.length > 0) throw new InputError(problems.slice(0, 20).join('\n'));
  const deployed = [...new Set(actors.map(({ host }) => host))];
  checkShare(deployed, options);
  checkLog(log);
  // For its errors: a bad seed or log setting is told once, and not by each process.
  engineFor({ entry: actors[0], seed, log });
  const common = {
    hosts: [...new Set([...deployed, ...Object.keys(addresses)])],
    addresses,
    seed,
    log,
    limits: resolveLimits(options.limits),
  };
  const assignments = actors
    .toSorted((one, other) => (one.startTime ?? 0) - (other.startTime ?? 0))
    .map((entry, rank) => ({ ...common, entry, rank, hostProperties: platform?.host(entry.host).properties ?? {} }))
    .filter(({ entry }) => !only || only.includes(entry.host));
  if (assignments.length <= mostProcesses) return assignments;
  throw new InputError(
    `This would start ${assignments.length} processes on this machine, and the limit is ${mostProcesses}: raise --max-processes, or use --only.`,
  );
}
