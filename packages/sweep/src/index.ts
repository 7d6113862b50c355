export { loadSweep } from './load-sweep.js';
export { sweepReport } from './report/sweep-report.js';
export { summarizeSweep, type Estimate, type SweepGroup, type SweepSummary } from './results/summarize-sweep.js';
export { runSweep, type SweepOptions, type SweepProgress } from './run-sweep.js';
export { sweepJsonSchema } from './sweep-file.js';
export type { Outcome, Play, Row, Run, Status, Sweep } from './sweep.js';
