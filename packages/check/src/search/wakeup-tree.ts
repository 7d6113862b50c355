import { conflict, isSameMove, type Footprint } from '../execution/step.js';

/** A move to try, and the moves to try after it. A list of these, in the order of trying, is a wakeup tree. */
export interface WakeupNode {
  readonly move: Footprint;
  readonly next: WakeupNode[];
}

const NOT_FIRST = -1;

/**
 * Whether a move could come first in the sequence, or in some continuation of it, with no change of class. Gives its index
 * there, the sequence's length if it commutes with all of it, or `NOT_FIRST`.
 */
function placeAsFirst(move: Footprint, sequence: readonly Footprint[]): number {
  for (let index = 0; index < sequence.length; index++) {
    const other = sequence[index];
    if (other.thread === move.thread) return isSameMove(move, other) ? index : NOT_FIRST;
    if (conflict(move, other)) return NOT_FIRST;
  }
  return sequence.length;
}

/** Sees to it that the sequence gets explored from a state, unless one of the state's sleepers or branches covers it. */
export function plan(tree: WakeupNode[], sleepers: readonly Footprint[], sequence: Footprint[]): void {
  for (const sleeper of sleepers) if (placeAsFirst(sleeper, sequence) !== NOT_FIRST) return;
  descent: for (;;) {
    for (const { move, next } of tree) {
      const index = placeAsFirst(move, sequence);
      if (index === NOT_FIRST) continue;
      sequence.splice(index, 1);
      if (next.length === 0 || sequence.length === 0) return;
      tree = next;
      continue descent;
    }
    for (const move of sequence) {
      const next: WakeupNode[] = [];
      tree.push({ move, next });
      tree = next;
    }
    return;
  }
}
