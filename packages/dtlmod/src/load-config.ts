import { readTextFile } from '@sim/platform';
import { parseDtlConfig, type DtlConfig } from './config.js';

/** Reads and checks a JSON configuration file. Throws an `InputError`. */
export function loadDtlConfig(file: string): DtlConfig {
  return parseDtlConfig(readTextFile(file), { file });
}
