// Optimal dynamic partial-order reduction, after Abdulla, Aronis, Jonsson and Sagonas. Its races assume that no step makes
// another impossible. Here the branches of a step, and the steps that commute with nothing, can: so each has a rule of its own.
import { PIDS } from '../execution/names.js';
import type { Program } from '../execution/program.js';
import { access, conflict, Use, type Access, type Footprint, type Step } from '../execution/step.js';
import { otherBranches, unknownMove, type Frame } from './frame.js';
import { plan } from './wakeup-tree.js';

/** Plans the executions that the one in `frames` calls for. The steps before `floor` are fixed. */
export function planReversals(program: Program, frames: readonly Frame[], floor: number): void {
  for (let index = 1; index < frames.length; index++) frames[index].races ??= findRaces(frames, index);
  for (let index = 1; index < frames.length; index++) {
    const frame = frames[index];
    const { step } = frame;
    // Old races are planned again, as what follows them has changed.
    for (const rival of frame.races as number[]) {
      if (rival < floor) continue;
      const { tree, sleepers } = frames[rival];
      plan(tree, sleepers, [...notAfter(frames, rival), reversed(program, step, rival)]);
    }
    if (index < floor) continue;
    if (step.widths.length > 0) planBranches(program, frames, index);
    if (!step.isGlobal) continue;
    for (const thread of frame.enabled) {
      if (thread !== step.thread) plan(frame.tree, frame.sleepers, [unknownMove(thread)]);
    }
  }
}

/** Sets the clock of a step, and gives the steps that come right before it and that it could do without. */
function findRaces(frames: readonly Frame[], index: number): number[] {
  const { step } = frames[index];
  const clock: number[] = (frames[index].clock = []);
  const follow = (earlier: number): void => {
    const other = frames[earlier].clock;
    for (let thread = 0; thread < other.length; thread++) clock[thread] = Math.max(clock[thread] ?? 0, other[thread]);
  };
  let previous = index - 1;
  while (previous > 0 && frames[previous].step.thread !== step.thread) previous--;
  follow(previous);
  for (const cause of step.causes) if (cause < index) follow(cause);

  const seen = [...step.sightings.flatMap(({ steps }) => steps), ...(step.needs?.flat() ?? [])];
  const races = [];
  for (let earlier = index - 1; earlier > 0; earlier--) {
    const other = frames[earlier].step;
    if (clock[other.thread] >= earlier || !(conflict(other, step) || seen.includes(earlier))) continue;
    const isNeeded = step.needs?.every((steps) => steps.includes(earlier));
    if (!other.isGlobal && !isNeeded) races.push(earlier);
    follow(earlier);
  }
  while (clock.length < step.thread) clock.push(0);
  clock[step.thread] = index;
  return races;
}

/** The later steps that do not depend on this one. */
function notAfter(frames: readonly Frame[], index: number): Footprint[] {
  const { thread } = frames[index].step;
  const steps = [];
  for (let later = index + 1; later < frames.length; later++) {
    if (!(frames[later].clock[thread] >= index)) steps.push(frames[later].step);
  }
  return steps;
}

/** What a step would be if it came before its rival. */
function reversed(program: Program, step: Step, rival: number): Footprint {
  const unpaired = step.sightings.filter(({ steps }) => steps.includes(rival)).map(({ instead }) => instead);
  return variant(program, step, [], unpaired);
}

/** A step with another outcome. The code that it then runs may do whatever its thread has been seen to do. */
function variant(program: Program, step: Step, branches: readonly number[], more: Access[]): Footprint {
  const { thread, label } = step;
  if (program.spawners.has(thread)) more.push(access(PIDS, Use.Write));
  const accesses = more.length > 0 ? [...step.accesses, ...more] : step.accesses;
  return { thread, label, branches, accesses, isGlobal: step.isGlobal || program.disrupters.has(thread) };
}

function planBranches(program: Program, frames: readonly Frame[], index: number): void {
  const { step, tree, sleepers } = frames[index];
  const keyOf = (branches: readonly number[]): string => branches.join().replace(/(^|,)0(,0)*$/, '');
  // Only a short cut, which keeps a wide fork from costing the cube of its width.
  const covered = [...sleepers, ...tree.filter(({ next }) => next.length === 0).map(({ move }) => move)];
  const known = new Set(covered.filter(({ thread }) => thread === step.thread).map(({ branches }) => keyOf(branches)));
  const others = notAfter(frames, index);
  for (const branches of otherBranches(step)) {
    if (!known.has(keyOf(branches))) plan(tree, sleepers, [...others, variant(program, step, branches, [])]);
  }
}
