import { ConfigError } from '../errors.js';
import type { Appender } from './appenders.js';

export function streamAppender(): Appender {
  return { write: (text) => console.log(text.trimEnd()) };
}

export function fileAppender(): Appender {
  throw new ConfigError('A browser has no log files: use the logOutput option, or engine.on("log", ...).');
}
