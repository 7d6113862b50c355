import { Receive, Send, type Activity, type Actor } from '@sim/s4u';

const LONGEST = 60;

/** The frames of the engine, of the modules that wrap it, and of the checker itself. */
const OWN_FRAME =
  /[\\/](@sim|packages)[\\/](s4u|check|msg|gras|fsmod|dtlmod)[\\/](dist|src[\\/]execution)[\\/]|[( ]node:/;

export const nameOf = (actor: Actor): string => `${actor.name} (${actor.pid})`;

/** A payload in a few words. */
export function show(value: unknown): string {
  let text: string;
  try {
    text = (typeof value === 'number' ? undefined : JSON.stringify(value)) ?? String(value);
  } catch {
    // A task or a host has cycles, but also a name for itself.
    const isNameless = [undefined, Object.prototype.toString, Array.prototype.toString].includes(
      (value as object).toString,
    );
    text = isNameless ? 'an object' : String(value);
  }
  return text.length > LONGEST ? `${text.slice(0, LONGEST - 1)}…` : text;
}

export function describeActivity(activity: Activity<unknown>): string {
  return activity instanceof Send ? `put of ${show(activity.payload)} on ${activity.channel}` : String(activity);
}

/** What a wait finds in an activity that is over. */
export function describeOutcome(activity: Activity<unknown>): string {
  const { state } = activity;
  if (state !== 'FINISHED')
    return `finds the ${describeActivity(activity)} ${state === 'FAILED' ? 'failed' : 'cancelled'}`;
  if (!(activity instanceof Receive)) return `finishes the ${describeActivity(activity)}`;
  const sender = activity.send?.sender;
  return `receives ${show(activity.payload)}${sender ? ` from ${nameOf(sender)}` : ''} on ${activity.channel}`;
}

/** `file:line` of the program's innermost frame. */
export function findPlace(): string | undefined {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 30;
  const frames = new Error().stack?.match(/^\s+at .*:\d+:\d+\)?$/gm) ?? [];
  Error.stackTraceLimit = stackTraceLimit;
  const match = /([^\\/( ][^\\/(]*:\d+):\d+\)?$/.exec(frames.find((frame) => !OWN_FRAME.test(frame)) ?? '');
  return match?.[1].replace(/^at /, '');
}
