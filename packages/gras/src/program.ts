import type { Actor, ActorCode, Op } from '@sim/s4u';
import type { Catalogue } from './catalogue.js';
import { GrasProcess, type ProcessCode } from './process.js';
import { SimulatedWorld } from './simulated/world.js';
import type { World } from './world.js';

/** A process's code, and the types that it knows. */
export interface Program {
  readonly catalogue: Catalogue;
  readonly code: ProcessCode;
}

const programs = new WeakMap<object, Program>();

export function runProgram({ code }: Program, actor: Actor, world: World): Op<unknown> {
  return code(new GrasProcess(actor, world), actor.args);
}

/** The simulated form of a program. */
export function toActorCode(program: Program): ActorCode {
  const code: ActorCode = (actor) => runProgram(program, actor, new SimulatedWorld(actor, program.catalogue));
  programs.set(code, program);
  return code;
}

/** The program behind what `protocol.process` returned. */
export function programOf(code: unknown): Program | undefined {
  return programs.get(code as object);
}
