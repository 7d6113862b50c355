import type { SweepProgress } from '@sim/sweep';
import { printNote } from '../../output/print.js';
import { StatusLine } from '../../output/status-line.js';

const BAR_WIDTH = 20;
const LOG_PERIOD_MS = 30_000;

function formatDuration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A bar with the time left on a terminal; elsewhere, a line now and then. */
export class ProgressDisplay {
  /** The runs that were finished before this command. */
  private resumed: number | undefined;
  /** The pace is measured from the first result, which leaves out start-up and the wait in a queue. */
  private first: { readonly finished: number; readonly date: number } | undefined;
  private readonly line = new StatusLine();
  private logged = performance.now();

  update(progress: SweepProgress): void {
    const { finished, total } = progress;
    if (this.resumed === undefined && finished > 0) printNote(`${finished} of ${total} runs were already finished.`);
    this.resumed ??= finished;
    if (finished > this.resumed) this.first ??= { finished, date: performance.now() };
    if (this.line.isVisible) {
      const bar = '#'.repeat(Math.floor((BAR_WIDTH * finished) / total)).padEnd(BAR_WIDTH, '-');
      this.line.update(() => `[${bar}] ${this.describe(progress)}`);
    } else if (performance.now() > this.logged + LOG_PERIOD_MS) {
      this.logged = performance.now();
      printNote(this.describe(progress));
    }
  }

  close(): void {
    this.line.close();
  }

  private describe({ finished, failed, total }: SweepProgress): string {
    const played = finished - (this.first?.finished ?? finished);
    const left = (((performance.now() - (this.first?.date ?? 0)) / 1000) * (total - finished)) / played;
    const parts = [failed > 0 && `${failed} failed`, played > 0 && `${formatDuration(left)} left`];
    return [`${finished} of ${total} runs`, ...parts.filter(Boolean)].join(', ');
  }
}
