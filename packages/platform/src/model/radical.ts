import { quote, refuse } from '../errors.js';
import { LIMITS } from '../limits.js';
import { runAt, type Run } from './runs.js';

/** The ranks from `first` on have the numbers from `number` on. */
interface RadicalRange extends Run {
  readonly number: number;
}

/** The numbers in the names of a cluster's hosts, by rank. */
export class Radical {
  readonly count: number;

  private constructor(readonly ranges: readonly RadicalRange[]) {
    const last = ranges[ranges.length - 1];
    this.count = last.first + last.count;
  }

  /** The numbers from 0 to `count - 1`. */
  static upTo(count: number): Radical {
    return new Radical([{ first: 0, count, number: 0 }]);
  }

  /** Reads a list such as `1-4,9,11-12`. */
  static parse(text: string): Radical {
    const fail = (advice: string): never => refuse(`radical ${quote(text)} ${advice}`);
    const ranges: RadicalRange[] = [];
    let first = 0;
    for (const part of text.split(/[,;]/)) {
      const match = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(part.trim());
      if (!match && /[‐-―−]/.test(part)) fail('has a typographic dash: write a plain "-"');
      if (!match) return fail('is not a list of integers and ranges, such as "1-4,9,11-12"');
      const [from, to] = [Number(match[1]), Number(match[2] ?? match[1])];
      if (to < from) fail(`has a range that runs backwards: write "${match[2]}-${match[1]}"`);
      if (first + to - from >= LIMITS.hosts) fail(`makes more hosts than the limit of ${LIMITS.hosts}`);
      if (to >= 1e15) fail('has a number of more than 15 digits');
      ranges.push({ first, count: to - from + 1, number: from });
      first += to - from + 1;
    }
    return new Radical(ranges);
  }

  at(rank: number): number {
    const range = runAt(this.ranges, rank) as RadicalRange;
    return range.number + rank - range.first;
  }

  /** The first `count` numbers. */
  take(count: number): Radical {
    const ranges = this.ranges.filter(({ first }) => first < count);
    return new Radical(ranges.map((range) => ({ ...range, count: Math.min(range.count, count - range.first) })));
  }

  toString(): string {
    return this.ranges.map(({ number, count }) => (count > 1 ? `${number}-${number + count - 1}` : number)).join(',');
  }
}
