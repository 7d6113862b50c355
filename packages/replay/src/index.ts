export type { Action, ActionFunction } from './action.js';
export { ReplayError } from './errors.js';
export { Replay, type ReplayOptions } from './replay.js';
