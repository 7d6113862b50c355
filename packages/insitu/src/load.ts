import { readTextFile } from '@sim/platform';
import { parseInSitu, type InSituOptions, type InSituWorkflow } from './workflow.js';

/** As `parseInSitu`, from a file. */
export function loadInSitu(file: string, { params }: Pick<InSituOptions, 'params'> = {}): InSituWorkflow {
  return parseInSitu(readTextFile(file), { params, file });
}
