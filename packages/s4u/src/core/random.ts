import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import type { Actor } from '../actors/actor.js';
import { checkAmount, checkFinite, checkPositive, refuse } from './checks.js';

/** Spreads nearby integers far apart (MurmurHash3's last step), so that nearby seeds give unrelated streams. */
function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return value ^ (value >>> 16);
}

/** Random numbers that depend only on the engine's seed and on the actor's pid. */
export class Random {
  private readonly generator: RandomGenerator;

  /** @internal */
  constructor(
    seed: number,
    private readonly actor: Actor | undefined,
  ) {
    const base = scramble(seed) ^ Math.floor(seed / 2 ** 32);
    const word = (index: number): number => scramble(scramble(base + index * 0x9e3779b9) + (actor?.pid ?? 0));
    this.generator = xoroshiro128plusFromState([word(1), word(2), word(3), word(4)]);
  }

  /** A number in [0, 1). */
  next(): number {
    return uniformFloat64(this.generator);
  }

  /** A whole number from `min` to `max`, both included. The model checker tries each. */
  int(min: number, max: number): number {
    if (!Number.isSafeInteger(min)) refuse('min', min, 'a whole number');
    if (!Number.isSafeInteger(max) || max < min) refuse('max', max, `a whole number, ${min} or more`);
    const drawn = uniformInt(this.generator, min, max);
    return this.actor ? this.actor.runtime.scheduler.choose(this.actor, min, max, drawn) : drawn;
  }

  /** One of the items. The model checker tries each. */
  pick<T>(items: readonly T[]): T {
    if (items.length === 0) refuse('The length of the list', 0, '1 or more');
    return items[this.int(0, items.length - 1)];
  }

  /** A copy of the items, in a random order. */
  shuffle<T>(items: readonly T[]): T[] {
    const shuffled = [...items];
    for (let last = shuffled.length - 1; last > 0; last--) {
      const chosen = this.int(0, last);
      [shuffled[last], shuffled[chosen]] = [shuffled[chosen], shuffled[last]];
    }
    return shuffled;
  }

  /** A number in [min, max). */
  uniform(min: number, max: number): number {
    return checkFinite('min', min) + (checkFinite('max', max) - min) * this.next();
  }

  /** A draw from the exponential law whose mean is `1 / rate`. */
  exponential(rate: number): number {
    return -Math.log1p(-this.next()) / checkPositive('The rate', rate);
  }

  /** A draw from the normal law. */
  normal(mean: number, deviation: number): number {
    const standard = Math.sqrt(2 * this.exponential(1)) * Math.cos(2 * Math.PI * this.next());
    return checkFinite('The mean', mean) + checkAmount('The deviation', deviation) * standard;
  }
}
