import TinyQueue from 'tinyqueue';

/** What a timer wakes. An object and not a function, so that setting a timer makes no closure. */
export interface Alarm {
  ring(): void;
}

/** A pending call. */
export interface Timer {
  readonly date: number;
  /** @internal */
  readonly order: number;
  /** @internal Absent once it has fired or was cancelled. */
  alarm: Alarm | undefined;
}

const earlier = (a: Timer, b: Timer): number => (a.date < b.date || (a.date === b.date && a.order < b.order) ? -1 : 1);

/** Calls at given dates. Those of one date fire in the order in which they were set. */
export class Timers {
  /** How many are pending. */
  count = 0;
  private created = 0;
  private queue = new TinyQueue<Timer>([], earlier);

  /** `Infinity` if none is pending. */
  get nextDate(): number {
    if (this.count === 0) return Infinity;
    for (;;) {
      const timer = this.queue.peek() as Timer;
      if (timer.alarm) return timer.date;
      this.queue.pop();
    }
  }

  set(date: number, alarm: Alarm): Timer {
    const timer = { date, order: this.created++, alarm };
    this.queue.push(timer);
    this.count++;
    return timer;
  }

  /** Does nothing if the timer has fired. */
  cancel(timer: Timer): void {
    if (!timer.alarm) return;
    timer.alarm = undefined;
    this.count--;
    // Cancelled timers stay in the queue until they outnumber the others.
    if (this.queue.length > 2 * this.count + 64) {
      const pending = this.queue.data.filter(({ alarm }) => alarm);
      this.queue = new TinyQueue(pending, earlier);
    }
  }

  /** Fires those that are due by `date`. */
  fire(date: number): void {
    while (this.nextDate <= date) {
      const timer = this.queue.pop() as Timer;
      const alarm = timer.alarm as Alarm;
      timer.alarm = undefined;
      this.count--;
      alarm.ring();
    }
  }
}
