import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@sim/platform';
import type { Job, Setup } from '../local/work.js';
import type { JournalReader } from '../state/journal.js';
import { largestArray, queuedId, type Submission } from './commands.js';
import { forgetSubmission, lastSubmission, lastWords, submitArray } from './job-array.js';

interface SlurmRun {
  readonly tasks: number;
  readonly sbatch: readonly string[];
  readonly journals: JournalReader;
  readonly signal?: AbortSignal;
  /** Called whenever the journals have been read again. */
  readonly onRefresh: () => void;
  readonly onNote: (message: string) => void;
}

const FRUITLESS_ARRAYS = 3;
const FAILED_POLLS = 10;
/** Polls slow down, to spare the controller. */
const [FIRST_POLL_MS, LAST_POLL_MS] = [500, 30_000];

/** Throws if an array of an earlier command is still playing this sweep. */
export async function checkNoArray(stateFolder: string): Promise<void> {
  const submission = lastSubmission(stateFolder);
  // Where Slurm cannot be asked, as in a copy of the folder, the job cannot write here either.
  const id = submission && (await queuedId(submission).catch(() => undefined));
  if (!id) return;
  throw new InputError(`Slurm job ${id} still plays this sweep. Follow it with --on slurm alone, or: scancel ${id}`);
}

/** Waits until the array has left the queue, or the signal comes. */
async function follow(submission: Submission, { journals, signal, onRefresh }: SlurmRun): Promise<void> {
  for (let delay = FIRST_POLL_MS, failures = 0; !signal?.aborted; delay = Math.min(delay * 1.2, LAST_POLL_MS)) {
    let isQueued = true;
    try {
      isQueued = (await queuedId(submission)) !== undefined;
      failures = 0;
    } catch (error) {
      // A busy controller does not mean that the job is gone.
      if (++failures === FAILED_POLLS) throw error;
    }
    journals.refresh();
    onRefresh();
    if (!isQueued) return;
    await sleep(delay, undefined, { signal }).catch(() => {});
  }
}

/** Submits arrays until every job has a result. An array outlives this process, and the next call takes it up. */
export async function playOnSlurm(jobs: readonly Job[], setup: Setup, options: SlurmRun): Promise<void> {
  const { journals, signal, onNote } = options;
  const missing = (): Job[] => jobs.filter((job) => !journals.has(job));
  let submission = lastSubmission(setup.stateFolder);
  if (submission?.id) onNote(`Following Slurm job ${submission.id}.`);
  for (let fruitless = 0; ;) {
    const before = missing();
    if (!submission) {
      if (before.length === 0 || signal?.aborted) return;
      const tasks = Math.min(before.length, options.tasks, await largestArray());
      submission = await submitArray(before, setup, tasks, options.sbatch);
      onNote(`Submitted Slurm job ${submission.id}: ${before.length} runs in ${tasks} tasks.`);
    }
    await follow(submission, options);
    const { id = `--name=${submission.name}` } = submission;
    if (signal?.aborted) return onNote(`The Slurm job goes on. To stop it: scancel ${id}`);
    forgetSubmission(setup.stateFolder);
    const left = missing().length;
    if (left === 0) return;
    fruitless = left < before.length ? 0 : fruitless + 1;
    if (fruitless === FRUITLESS_ARRAYS) {
      const why = lastWords(setup.stateFolder, submission);
      throw new InputError(`${fruitless} Slurm jobs in a row finished none of the ${left} runs that are left. ${why}`);
    }
    submission = undefined;
  }
}
