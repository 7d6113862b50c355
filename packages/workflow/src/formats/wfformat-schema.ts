import { didYouMean } from '@sim/platform';
import { z } from 'zod';
import { quote } from '../errors.js';
import type { JsonDocument, JsonPath } from './json-document.js';

/** A task, in the same terms for every version of WfFormat. */
export interface Entry {
  readonly name: string;
  readonly kind: 'exec' | 'transfer';
  /** Seconds, or bytes. */
  readonly amount: number;
  readonly parents: readonly string[];
  readonly machine?: string;
  readonly files: readonly { readonly link: 'input' | 'output'; readonly name: string; readonly bytes: number }[];
}

/** The tasks of a file, and where their list is. */
interface Entries {
  readonly path: JsonPath;
  readonly entries: readonly Entry[];
}

// Each message ends the sentence "it must be".
const text = z.string('a text in quotes');
const amount = z.number('a number, with no quotes').min(0, '0 or more');
const object = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> => z.object(shape, 'an object');
const list = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> => z.array(item, 'a list');
const names = list(text).default([]);

/** Tells the version by the shape, as files often give none or a wrong one. Their files are read only if asked. */
export function readEntries(document: JsonDocument, withFiles: boolean): Entries {
  const { workflow } = document.check(object({ workflow: object({ specification: z.unknown().optional() }) }));
  return (workflow.specification === undefined ? readVersion14 : readVersion15)(document, withFiles);
}

function readVersion14(document: JsonDocument, withFiles: boolean): Entries {
  const path = ['workflow', 'tasks'];
  const task = object({
    name: text,
    type: z.enum(['compute', 'transfer'], '"compute" or "transfer"').default('compute'),
    parents: names,
    runtimeInSeconds: amount.optional(),
    writtenBytes: z.unknown().optional(),
    machine: text.nullish(),
  });
  const file = object({ link: z.enum(['input', 'output'], '"input" or "output"'), name: text, sizeInBytes: amount });
  const tasksOf = <Task extends z.ZodType>(schema: Task): z.output<Task>[] =>
    document.check(object({ workflow: object({ tasks: list(schema) }) })).workflow.tasks;
  const tasks = tasksOf(task);
  const uses = withFiles ? tasksOf(object({ files: list(file).default([]) })) : [];
  const entries = tasks.map(({ name, type, parents, machine, ...sizes }, i): Entry => {
    const key = type === 'compute' ? 'runtimeInSeconds' : 'writtenBytes';
    const size = amount.safeParse(sizes[key]).data;
    return {
      name,
      kind: type === 'compute' ? 'exec' : 'transfer',
      amount: size ?? document.refuse([...path, i, key], `must be a number, 0 or more, for a ${type} task.`),
      parents,
      machine: machine ?? undefined,
      files: uses[i]?.files.map(({ link, name, sizeInBytes: bytes }) => ({ link, name, bytes })) ?? [],
    };
  });
  return { path, entries };
}

function readVersion15(document: JsonDocument, withFiles: boolean): Entries {
  const path = ['workflow', 'specification', 'tasks'];
  const { specification, execution } = document.check(
    object({
      workflow: object({
        specification: object({
          tasks: list(object({ id: text, parents: names, inputFiles: names, outputFiles: names })),
          files: list(object({ id: text, sizeInBytes: amount })).default([]),
        }),
        execution: object({ tasks: list(object({ id: text, runtimeInSeconds: amount })) }),
      }),
    }),
  ).workflow;
  const seconds = new Map(execution.tasks.map(({ id, runtimeInSeconds }) => [id, runtimeInSeconds]));
  const sizes = new Map(specification.files.map(({ id, sizeInBytes }) => [id, sizeInBytes]));
  const refuseUnknown = (at: JsonPath, id: string, home: string, known: Map<string, number>): never =>
    document.refuse(
      [...path, ...at],
      `is ${quote(id)}, which is not in workflow.${home}.${didYouMean(id, known.keys())}`,
    );
  const entries = specification.tasks.map((task, i): Entry => {
    const filesOf = (link: 'input' | 'output'): Entry['files'] =>
      task[`${link}Files`].map((name, j) => {
        const bytes = sizes.get(name) ?? refuseUnknown([i, `${link}Files`, j], name, 'specification.files', sizes);
        return { link, name, bytes };
      });
    return {
      name: task.id,
      kind: 'exec',
      amount: seconds.get(task.id) ?? refuseUnknown([i, 'id'], task.id, 'execution.tasks', seconds),
      parents: task.parents,
      files: withFiles ? [...filesOf('input'), ...filesOf('output')] : [],
    };
  });
  return { path, entries };
}
