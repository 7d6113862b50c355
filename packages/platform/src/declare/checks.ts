import { parseProfile, ProfileError, type Profile } from '@sim/kernel';
import { formatPlace, quote, refuse, UndeclaredError } from '../errors.js';
import type { Model } from '../model/model.js';
import type { Point } from '../model/points.js';
import type { Coordinates, Place } from '../platform.js';
import { didYouMean } from '../suggest.js';
import type { ProfileInput } from './options.js';

/** The message for a name that two things have. */
export function nameTaken(kind: string, name: string, earlier?: Place): string {
  return `${quote(name)} is already the name of a ${kind}${earlier ? `, at ${formatPlace(earlier)}` : ''}: rename one`;
}

export function checkName(kind: string, name: string): void {
  if (typeof name !== 'string') refuse(`the name of a ${kind} must be a string, not ${String(name)}`);
}

/** Refuses a value that is not one of `choices`. */
export function oneOf<T extends string>(label: string, value: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const text = String(value);
  return refuse(`${label} ${quote(text)} is not one of ${choices.join(', ')}.${didYouMean(text, choices)}`);
}

export function listOf<T>(value: T | readonly T[]): readonly T[] {
  return Array.isArray(value) ? value : [value as T];
}

export function toProfile(label: string, input: ProfileInput | undefined, state = false): Profile | undefined {
  if (typeof input !== 'string') return input;
  try {
    return parseProfile(input, { state });
  } catch (error) {
    if (!(error instanceof ProfileError)) throw error;
    return refuse(`${label}, line ${error.line}: ${error.message}`);
  }
}

export function toCoordinates(coordinates: Coordinates | undefined): Coordinates | undefined {
  if (coordinates && (coordinates.length !== 3 || !coordinates.every(Number.isFinite))) {
    refuse(`the coordinates ${quote(String(coordinates))} are not three numbers`);
  }
  return coordinates && [...coordinates];
}

/** Refuses a name that nothing has. */
export function undeclared(role: string, kind: string, name: string, candidates: Iterable<string>): never {
  const advice = didYouMean(name, candidates) || ' Check its spelling, and declare it before it is used.';
  throw new UndeclaredError(name, `${role} ${quote(name)} is not a known ${kind}.${advice}`);
}

/** The host or router of a name. `role` says in errors what it is named for. */
export function findPoint(model: Model, role: string, name: string): Point {
  return model.pointNames.find(name) ?? undeclared(role, 'host or router', name, model.pointNames.candidates(name));
}

export function findHostId(model: Model, role: string, name: string): number {
  const id = model.pointNames.find(name) ?? undeclared(role, 'host', name, model.pointNames.candidates(name));
  return id >= 0 ? id : refuse(`${role} ${quote(name)} is a router, and must be a host`);
}
