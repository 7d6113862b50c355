import type { Actor } from '../actors/actor.js';
import type { Logs } from './logs.js';

export const LEVELS = ['trace', 'debug', 'verbose', 'info', 'warning', 'error', 'critical'] as const;

/** From least to most important. */
export type LogLevel = (typeof LEVELS)[number];

/** One message. */
export interface LogRecord {
  readonly time: number;
  readonly level: LogLevel;
  readonly category: string;
  readonly message: string;
  /** The actor that was running, if any. */
  readonly actor?: Actor;
}

/** A message, or a function that makes it only if it is to be shown. */
export type LogMessage = string | (() => string);

/** Writes messages in one category, with the simulated date and the running actor. */
export class Logger {
  /** @internal */
  constructor(
    private readonly logs: Logs,
    readonly category: string,
    /** The rank of the lowest level that is shown. */
    private readonly threshold: number,
  ) {}

  isEnabled(level: LogLevel): boolean {
    return LEVELS.indexOf(level) >= this.threshold;
  }

  trace(message: LogMessage): void {
    this.write('trace', message);
  }

  debug(message: LogMessage): void {
    this.write('debug', message);
  }

  verbose(message: LogMessage): void {
    this.write('verbose', message);
  }

  info(message: LogMessage): void {
    this.write('info', message);
  }

  warning(message: LogMessage): void {
    this.write('warning', message);
  }

  error(message: LogMessage): void {
    this.write('error', message);
  }

  critical(message: LogMessage): void {
    this.write('critical', message);
  }

  private write(level: LogLevel, message: LogMessage): void {
    if (!this.isEnabled(level)) return;
    this.logs.write(level, this.category, String(typeof message === 'function' ? message() : message), true);
  }
}
