import type { WorkflowTask } from './workflow.js';

/** The tasks, each after its predecessors. Those in a cycle, or after one, are left out. */
export function topologicalOrder(tasks: readonly WorkflowTask[]): WorkflowTask[] {
  const missing = tasks.map(({ predecessors }) => predecessors.length);
  const order = tasks.filter(({ index }) => missing[index] === 0);
  for (const task of order) for (const next of task.successors) if (--missing[next.index] === 0) order.push(next);
  return order;
}

/** The tasks of one cycle, each before the next, from the first in the list. Empty if there is none. */
export function findCycle(tasks: readonly WorkflowTask[]): WorkflowTask[] {
  const order = topologicalOrder(tasks);
  if (order.length === tasks.length) return [];
  const sorted = new Set(order);
  const isStuck = (task: WorkflowTask): boolean => !sorted.has(task);
  // Each stuck task has a stuck predecessor, so walking backwards must come round.
  const walked = new Set<WorkflowTask>();
  let task = tasks.find(isStuck) as WorkflowTask;
  for (; !walked.has(task); task = task.predecessors.find(isStuck) as WorkflowTask) walked.add(task);
  const path = [...walked];
  const cycle = path.slice(path.indexOf(task)).reverse();
  const first = cycle.reduce((least, { index }, at) => (index < cycle[least].index ? at : least), 0);
  return [...cycle.slice(first), ...cycle.slice(0, first)];
}
