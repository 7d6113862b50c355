import type { FamilySetUp } from '../family.js';
import { activities } from './activities.js';
import { actors } from './actors.js';
import { dtl } from './dtl.js';
import { machines } from './machines.js';
import { messages } from './messages.js';
import { platform } from './platform.js';
import { replay } from './replay.js';
import { storage } from './storage.js';
import { synchronisation } from './synchronisation.js';

/** Set up in this order. */
export const FAMILIES: readonly FamilySetUp[] = [
  // One on each line.
  platform,
  machines,
  activities,
  messages,
  synchronisation,
  storage,
  dtl,
  replay,
  actors,
];
