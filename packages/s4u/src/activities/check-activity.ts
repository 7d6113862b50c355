import { refuse } from '../core/checks.js';
import { UsageError } from '../errors.js';
import type { Activity } from './activity.js';

/** The usual slip is to give a blocking form, such as `mailbox.get()`, which is an operation. */
export function checkActivity<A extends Activity<unknown>>(what: string, value: A): A {
  if (typeof value?.askToStart === 'function') return value;
  const name = value?.name;
  if (typeof name !== 'string' || !(Symbol.iterator in value)) refuse(what, value, 'an activity');
  throw new UsageError(
    `${what} must be an activity, but is the operation ${name}(): use its Async form, with no wait().`,
  );
}

export function checkActivities(name: string, activities: readonly Activity<unknown>[]): void {
  if (!Array.isArray(activities)) refuse(`The first argument of ${name}()`, activities, 'an array of activities');
  const what = `Each item given to ${name}()`;
  for (const activity of activities) checkActivity(what, activity);
}
