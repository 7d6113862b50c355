import { Kind, Phase, type Problem, type Works } from './problem.js';
import type { CompletionQueue } from '../events/completion-queue.js';
import { USE_STRIDE } from './uses.js';

/**
 * The short cut for a work that has all its resources to itself, as most do in a large, lightly loaded platform. Its rate
 * is known from the start, so it needs no solver and no event at the end of its delay: it only marks its resources as taken. As soon
 * as another work comes, or anything changes, it is enrolled like any other.
 *
 * Two *partners* take the short cut together, if they meet only each other and their delays end at one date. The two ways of an
 * exchange are such a pair, as each carries the other's acknowledgements.
 */
export class Uncontended {
  private readonly works: Works;

  constructor(
    private readonly problem: Problem,
    private readonly completions: CompletionQueue,
  ) {
    this.works = problem.works;
  }

  /** A new work has met another, whose uses are not listed. True if they may yet start as partners. */
  tryToPair(work: number, other: number): boolean {
    const { partner, phase, since } = this.works;
    if (partner[work] !== 0 || partner[other] !== 0) return partner[work] === other;
    if (phase[other] !== Phase.Uncontended || since[other] <= this.completions.now) return false;
    partner[work] = other;
    partner[other] = work;
    return true;
  }

  /** Starts a new work on its own or with its partner, if it can be. */
  tryToStart(work: number, delay: number): boolean {
    const { works, completions } = this;
    const partner = works.partner[work];
    if (works.rate[work] === 0 || works.isListed[work] === 1) return false;
    if (partner !== 0 && !this.shareWithPartner(work, delay)) return false;
    works.phase[work] = Phase.Uncontended;
    completions.setRate(work, works.rate[work], delay);
    // The end of the first partner to finish is also the time to look at the other.
    if (partner === 0 || !(completions.endOf(partner) <= completions.endOf(work))) completions.enqueue(work);
    return true;
  }

  /** Takes an uncontended work out of the queue, with what it has left of its delay and of its amount, and lists its uses. */
  enrol(work: number): void {
    this.works.delay[work] = Math.max(0, this.works.since[work] - this.completions.now);
    this.completions.unpin(work);
    this.works.phase[work] = Phase.Idle;
    this.problem.list(work);
  }

  /** Lowers the rates that a new work and its partner would have alone to their fair rates, where one step finds those. */
  private shareWithPartner(work: number, delay: number): boolean {
    const { problem, works, completions } = this;
    const { resources, uses } = problem;
    const other = works.partner[work];
    if (works.since[other] !== completions.now + delay) return false;
    const penalty = works.penalty[work];
    const otherPenalty = works.penalty[other];
    let level = Infinity;
    for (let use = works.firstUse[other], end = works.endOfUses[other]; use < end; use += USE_STRIDE) {
      const resource = uses.resource[use];
      if (resources.soleUser[resource] !== work || resources.kind[resource] === Kind.Fatpipe) continue;
      const share = uses.weight(use) / otherPenalty + problem.weightOn(work, resource) / penalty;
      level = Math.min(level, resources.capacity(resource) / share);
    }
    const isHeldBack = level < works.rate[work] * penalty;
    // If only one is held back, it also gets what the other leaves, which is the solver's job.
    if (isHeldBack !== level < works.rate[other] * otherPenalty) return false;
    if (isHeldBack) {
      works.rate[work] = level / penalty;
      completions.pinLater(other, level / otherPenalty, delay);
    }
    return true;
  }
}
