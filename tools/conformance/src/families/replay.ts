import { Replay } from '@sim/replay';
import type { FamilySetUp } from '../family.js';

/** The step that replays a file of actions. */
export const replay: FamilySetUp = (play) => {
  const player = new Replay(play.engine);
  return { steps: { replayTrace: ({ file }: { file: string }) => player.play(play.path(file)) } };
};
