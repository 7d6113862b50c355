import { InputError } from '@sim/s4u';

/** Who takes a step (0 for the engine), and which branch if it has several. */
export interface Turn {
  readonly pid: number;
  readonly branch: number | undefined;
}

export function formatPath(turns: readonly Turn[]): string {
  return turns.map(({ pid, branch }) => (branch === undefined ? `${pid}` : `${pid}/${branch}`)).join(';');
}

export function parsePath(path: string): Turn[] {
  if (typeof path !== 'string') throw new InputError(`The path is ${String(path)}. It must be text, such as "1;2/1".`);
  const items = path.replace(/;\s*$/, '');
  if (items.trim() === '') return [];
  return items.split(';').map((item, index) => {
    const match = /^\s*(\d+)(?:\/(\d+))?\s*$/.exec(item);
    if (match) return { pid: Number(match[1]), branch: match[2] === undefined ? undefined : Number(match[2]) };
    throw new InputError(
      `Step ${index + 1} of the path is "${item}". It must be a pid, or pid/branch, as in 1;3;2/1. In a shell, quote the path.`,
    );
  });
}
