/** The exact integral over time of a figure that changes in steps. */
export class Integral {
  private sum = 0;

  constructor(
    private since: number,
    /** The figure, since the last change. */
    public level = 0,
  ) {}

  at(now: number): number {
    return this.sum + this.level * (now - this.since);
  }

  set(now: number, level: number): void {
    this.sum = this.at(now);
    this.since = now;
    this.level = level;
  }

  /** Starts again from 0, at the same level. */
  reset(now: number): void {
    this.sum = 0;
    this.since = now;
  }
}
