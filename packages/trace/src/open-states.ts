/** The states that something is in, each listed once however many times it was entered, oldest first. */
export class OpenStates<T> {
  readonly states: T[] = [];
  private readonly counts: number[] = [];

  /** True if it was not yet in that state. */
  enter(state: T): boolean {
    const index = this.states.indexOf(state);
    if (index >= 0) this.counts[index]++;
    else {
      this.states.push(state);
      this.counts.push(1);
    }
    return index < 0;
  }

  /** The place that the state had in the list, if that was the last of it; else -1. */
  leave(state: T): number {
    const { states, counts } = this;
    const index = states.indexOf(state);
    if (index < 0 || --counts[index] > 0) return -1;
    for (let i = index + 1; i < states.length; i++) {
      states[i - 1] = states[i];
      counts[i - 1] = counts[i];
    }
    states.pop();
    counts.pop();
    return index;
  }
}
