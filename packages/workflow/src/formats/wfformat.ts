import { didYouMean } from '@sim/platform';
import { quote } from '../errors.js';
import { DataFiles } from './data-files.js';
import type { Draft, DraftTask } from './draft.js';
import { JsonDocument } from './json-document.js';
import { readEntries, type Entry } from './wfformat-schema.js';

/** Reads WfCommons's WfFormat 1.4 or 1.5: as SimGrid does, or, given a speed, with its seconds and its files. */
export function readWfFormat(text: string, draft: Draft, speed: number | undefined): DraftTask[] {
  const document = new JsonDocument(text, draft);
  const { path, entries } = readEntries(document, speed !== undefined);
  const byName = new Map<string, DraftTask>();
  const tasks = entries.map(({ name, kind, amount, machine }, i) => {
    if (byName.has(name)) document.refuse([...path, i], `is a second task ${quote(name)}: give each its own name.`);
    const task =
      speed === undefined
        ? Object.assign(draft.task(kind, name, amount), { machine })
        : draft.task('exec', name, kind === 'exec' ? amount * speed : 0);
    byName.set(name, task);
    return task;
  });
  draft.lineOf = (task) => document.lineOf([...path, tasks.indexOf(task)]);
  for (const [i, { parents }] of entries.entries()) {
    for (const [j, name] of parents.entries()) {
      const parent = byName.get(name);
      if (parent) draft.link(parent, tasks[i]);
      else {
        const hint = didYouMean(name, byName.keys());
        document.refuse([...path, i, 'parents', j], `is ${quote(name)}, but there is no such task.${hint}`);
      }
    }
  }
  if (speed === undefined) return tasks;
  const [root, end] = ['root', 'end'].map((name) => {
    while (byName.has(name)) name = `_${name}`;
    return draft.task('exec', name, 0);
  });
  return draft.enclose(root, tasks, transfersOf(draft, entries, tasks, root, end), end);
}

function transfersOf(
  draft: Draft,
  entries: readonly Entry[],
  tasks: readonly DraftTask[],
  root: DraftTask,
  end: DraftTask,
): DraftTask[] {
  const files = new DataFiles();
  const transfers = [];
  for (const [i, { kind, name, amount, files: uses }] of entries.entries()) {
    for (const use of uses) files.use(tasks[i], use.link, use.name, use.bytes);
    // A transfer task has become an empty exec, so that a scheduler can say where its bytes arrive.
    const source = tasks[i].predecessors[0] ?? root;
    if (kind === 'transfer') transfers.push(draft.transfer(`${source.name}->${name}`, amount, source, tasks[i]));
  }
  return transfers.concat(files.toTransfers(draft, root, end, sourcesOf));
}

/** Recorded runs reuse file names, and update files in place: a task reads what its own parents wrote, if they did. */
function sourcesOf(producers: ReadonlySet<DraftTask>, consumer: DraftTask): DraftTask[] {
  const parents = producers.size > 1 ? consumer.predecessors.filter((task) => producers.has(task)) : [];
  if (parents.length > 0) return parents;
  return producers.has(consumer) ? [] : [...producers];
}
