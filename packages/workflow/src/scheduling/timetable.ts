/** When one core is free: the gaps between its jobs, and all the time after the last. */
export class Timetable {
  private freeFrom = 0;
  // The gaps, in order.
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** For each gap, the longest among it and the later ones: most searches end on this. */
  private readonly longestFrom: number[] = [];

  /** The first date, from `ready` on, at which the core is free for that long. */
  earliestStart(ready: number, duration: number): number {
    const { starts, ends, longestFrom } = this;
    if (ready >= this.freeFrom) return ready;
    for (let gap = this.firstEndingFrom(ready + duration); gap < ends.length && longestFrom[gap] >= duration; gap++) {
      const start = Math.max(ready, starts[gap]);
      if (start + duration <= ends[gap]) return start;
    }
    return this.freeFrom;
  }

  /** Takes a stretch that `earliestStart` has offered. */
  book(start: number, finish: number): void {
    const { starts, ends, longestFrom } = this;
    const isLast = start >= this.freeFrom;
    const gap = isLast ? ends.length : this.firstEndingFrom(finish);
    const [from, to] = isLast ? [this.freeFrom, finish] : [starts[gap], ends[gap]];
    if (isLast) this.freeFrom = finish;
    const pieces = [[from, start] as const, [finish, to] as const].filter(([begin, end]) => end > begin);
    starts.splice(gap, 1, ...pieces.map(([begin]) => begin));
    ends.splice(gap, 1, ...pieces.map(([, end]) => end));
    longestFrom.splice(gap, 1, ...pieces.map(() => NaN));
    for (let i = gap + pieces.length - 1; i >= 0; i--) {
      const longest = Math.max(ends[i] - starts[i], longestFrom[i + 1] ?? 0);
      if (longest === longestFrom[i]) break;
      longestFrom[i] = longest;
    }
  }

  private firstEndingFrom(date: number): number {
    const { ends } = this;
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if (ends[middle] < date) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
