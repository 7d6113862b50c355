import { InputError, SimError } from '@sim/platform';

/** A workflow file is wrong, or cannot run on the platform. */
export class WorkflowError extends InputError {}

/** The run ended before the workflow did, as when a host went off under a task. */
export class WorkflowFailedError extends SimError {}

/** A user's text in quotes, on one line and cut to a readable length. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text);
}
