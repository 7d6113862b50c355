import { execFile } from 'node:child_process';
import { userInfo } from 'node:os';
import { InputError } from '@sim/platform';

/** A job array that was handed to sbatch. */
export interface Submission {
  /** Unique, so that the job is found even if the sweep was killed before it learnt the id. */
  readonly name: string;
  readonly id?: string;
  readonly cluster?: string;
}

function call(command: string, args: readonly string[], input = ''): Promise<string> {
  // These would filter or reshape what squeue lists.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('SQUEUE_')));
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, { env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const missing = `Cannot find ${command}. Run "--on slurm" where Slurm's commands are, such as a login node.`;
      reject(
        new InputError(error.code === 'ENOENT' ? missing : `${command} failed:\n${stderr.trim() || error.message}`),
      );
    });
    // A command that fails at once does not read it.
    child.stdin?.on('error', () => {}).end(input);
  });
}

/** The most tasks that one array may have. */
export async function largestArray(): Promise<number> {
  const config = await call('scontrol', ['show', 'config']);
  const limits = [/^MaxArraySize\s*=\s*(\d+)/m, /\bmax_array_tasks=(\d+)/].map((item) => item.exec(config)?.[1]);
  const largest = Math.min(...limits.map((limit) => Number(limit ?? Infinity)));
  if (largest === 0) throw new InputError('This Slurm has job arrays turned off: its MaxArraySize is 0.');
  return largest;
}

export async function submit(options: readonly string[], script: string): Promise<Omit<Submission, 'name'>> {
  const answer = await call('sbatch', ['--parsable', ...options], script);
  const found = /^(\d+)(?:;(.+))?$/m.exec(answer);
  if (!found) throw new InputError(`sbatch gave no job id. Check its options. It said:\n${answer.trim()}`);
  return { id: found[1], cluster: found[2] };
}

/** The job's id, while any of its tasks waits or runs. */
export async function queuedId({ name, id, cluster }: Submission): Promise<string | undefined> {
  const where = cluster ? [`--clusters=${cluster}`] : [];
  const queue = await call('squeue', ['--all', '--noheader', `--user=${userInfo().uid}`, '--format=%F %j', ...where]);
  const jobs = queue.split('\n').map((line) => line.trim().split(' '));
  return jobs.find(([jobId, jobName]) => (id ? jobId === id : jobName === name))?.[0];
}
