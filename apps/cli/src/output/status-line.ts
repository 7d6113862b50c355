import { printable } from './printable.js';

const FIRST_DELAY_MS = 500;
const REFRESH_MS = 100;
const CLEAR = '\r\x1b[K';

/** A line of progress on a terminal's standard error. It needs no timer, as a simulation never yields to one. */
export class StatusLine {
  readonly isVisible = Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb';
  private readonly write = process.stderr.write.bind(process.stderr);
  private due = performance.now() + FIRST_DELAY_MS;
  /** Set while the line is on the screen. */
  private restoreStreams: (() => void)[] = [];

  /** Draws the line if it is time to, so call it as often as you like. */
  update(describe: () => string): void {
    if (!this.isVisible || performance.now() < this.due) return;
    this.due = performance.now() + REFRESH_MS;
    this.write(CLEAR + printable(describe()).slice(0, (process.stderr.columns || 80) - 1));
    if (this.restoreStreams.length > 0) return;
    // Logs and the application's own prints must not land on the line.
    this.restoreStreams = [process.stdout, process.stderr].map((stream) => {
      const { write } = stream;
      stream.write = (...args: unknown[]): boolean => {
        this.close();
        return Reflect.apply(write, stream, args);
      };
      return () => void (stream.write = write);
    });
  }

  /** Erases the line. */
  close(): void {
    if (this.restoreStreams.length === 0) return;
    for (const restore of this.restoreStreams.splice(0)) restore();
    this.write(CLEAR);
  }
}
