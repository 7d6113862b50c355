import { IndexedHeap } from '../collections/indexed-heap.js';
import type { FlatProblem, FlatRule } from './flat-problem.js';

/** In `bottleneck`: the work is at its bound. */
export const BOUND = -1;
const RISING = -2;
/** A sum is made anew once subtractions have left this fraction of it, as its last digits are then noise. */
const WORN = 1 / 256;

/**
 * Max-min from scratch, by the textbook method: one level rises from 0, and a work stops rising when it meets its bound or
 * when one of its resources is full.
 */
export class ProgressiveFilling implements FlatRule {
  /** By work: the resource that holds it back, or `BOUND`. */
  bottleneck = new Int32Array(0);
  /** By resource: the capacity that stopped works leave, the shares of the rising ones, and that sum when it was last exact. */
  private room = new Float64Array(0);
  private rising = new Float64Array(0);
  private risingBefore = new Float64Array(0);
  /** The uses again, by resource: those of `r` go from `firstUser[r]` to `firstUser[r + 1]`. */
  private firstUser = new Int32Array(0);
  private user = new Int32Array(0);
  private share = new Float64Array(0);
  /** Resources, then works, by a level before which they stop nothing. Stopping a work only raises the true levels. */
  private readonly next = new IndexedHeap();

  /** @noinline */
  solve(problem: FlatProblem): void {
    const { workCount, resourceCount, bound, penalty } = problem;
    this.prepare(problem);
    const { next, bottleneck, firstUser, user } = this;
    let level = 0;
    let left = workCount;
    while (left > 0 && next.size > 0) {
      const item = next.top;
      if (item >= resourceCount) {
        next.delete(item);
        const work = item - resourceCount;
        if (bottleneck[work] !== RISING) continue;
        level = bound[work] * penalty[work];
        this.stop(problem, work, bound[work], BOUND);
        left--;
        continue;
      }
      const full = this.fullLevel(item);
      if (full > next.topKey && full < Infinity) {
        next.set(item, full);
        continue;
      }
      next.delete(item);
      if (full === Infinity) continue;
      level = Math.max(level, this.room[item] / this.sumRising(item));
      for (let use = firstUser[item]; use < firstUser[item + 1]; use++) {
        const work = user[use];
        if (bottleneck[work] !== RISING) continue;
        this.stop(problem, work, Math.min(bound[work], level / penalty[work]), item);
        left--;
      }
    }
    next.clear();
    // Only resources of infinite capacity leave works that nothing stops.
    for (let work = 0; left > 0 && work < workCount; work++) {
      if (bottleneck[work] === RISING) this.stop(problem, work, bound[work], BOUND);
    }
  }

  /** Sorts the uses by resource, and fills the heap. */
  private prepare(problem: FlatProblem): void {
    const { workCount, resourceCount } = problem;
    const useCount = problem.firstUse[workCount];
    this.makeRoom(workCount, resourceCount, useCount);
    // One loop to a function: V8 compiles a long loop while it runs, and starts again at any later code that it has not seen.
    this.clearSums(resourceCount);
    countUses(problem.resource, useCount, this.firstUser);
    accumulate(this.firstUser, resourceCount);
    this.addWorks(problem);
    this.addResources(problem);
  }

  private clearSums(resourceCount: number): void {
    const { firstUser, rising } = this;
    for (let r = 0; r <= resourceCount; r++) firstUser[r] = rising[r] = 0;
  }

  /** @noinline */
  private addWorks(problem: FlatProblem): void {
    const { workCount, resourceCount, firstUse, resource, weight, penalty, bound, capacity } = problem;
    const { firstUser, user, share, rising, next, bottleneck } = this;
    for (let work = workCount - 1; work >= 0; work--) {
      bottleneck[work] = RISING;
      // A bound at or above what one resource allows the work alone stops nothing.
      let isBounded = true;
      for (let use = firstUse[work]; use < firstUse[work + 1]; use++) {
        const r = resource[use];
        const place = --firstUser[r];
        user[place] = work;
        rising[r] += share[place] = weight[use] / penalty[work];
        if (bound[work] * weight[use] >= capacity[r]) isBounded = false;
      }
      if (isBounded && bound[work] < Infinity) next.set(resourceCount + work, bound[work] * penalty[work]);
    }
  }

  private addResources({ resourceCount, capacity }: FlatProblem): void {
    const { room, rising, risingBefore, next } = this;
    for (let r = 0; r < resourceCount; r++) {
      room[r] = capacity[r];
      risingBefore[r] = rising[r];
      next.set(r, room[r] / rising[r]);
    }
  }

  private stop(problem: FlatProblem, work: number, rate: number, bottleneck: number): void {
    const { firstUse, resource, weight } = problem;
    const { room, rising } = this;
    const penalty = problem.penalty[work];
    problem.rate[work] = rate;
    this.bottleneck[work] = bottleneck;
    for (let use = firstUse[work]; use < firstUse[work + 1]; use++) {
      room[resource[use]] -= weight[use] * rate;
      rising[resource[use]] -= weight[use] / penalty;
    }
  }

  /** `Infinity` if none of the resource's works still rises. */
  private fullLevel(resource: number): number {
    const isWorn = this.rising[resource] < this.risingBefore[resource] * WORN;
    const rising = isWorn ? this.sumRising(resource) : this.rising[resource];
    return rising > 0 ? this.room[resource] / rising : Infinity;
  }

  private sumRising(resource: number): number {
    const { firstUser, user, share, bottleneck } = this;
    let sum = 0;
    for (let use = firstUser[resource]; use < firstUser[resource + 1]; use++) {
      if (bottleneck[user[use]] === RISING) sum += share[use];
    }
    return (this.risingBefore[resource] = this.rising[resource] = sum);
  }

  private makeRoom(works: number, resources: number, uses: number): void {
    if (works > this.bottleneck.length) this.bottleneck = new Int32Array(2 * works);
    if (resources >= this.room.length) {
      this.room = new Float64Array(2 * resources + 1);
      this.rising = new Float64Array(this.room.length);
      this.risingBefore = new Float64Array(this.room.length);
      this.firstUser = new Int32Array(this.room.length);
    }
    if (uses > this.user.length) {
      this.user = new Int32Array(2 * uses);
      this.share = new Float64Array(2 * uses);
    }
  }
}

function countUses(resource: Int32Array, useCount: number, counts: Int32Array): void {
  for (let use = 0; use < useCount; use++) counts[resource[use]]++;
}

/** Turns the counts up to index `last` into running totals. */
function accumulate(counts: Int32Array, last: number): void {
  for (let i = 0; i < last; i++) counts[i + 1] += counts[i];
}
