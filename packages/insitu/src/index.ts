export type { Overrides } from './document.js';
export { loadInSitu } from './load.js';
export type { ApplicationResult, InSituResult, StreamResult } from './result.js';
export { startInSitu, type InSituRun } from './start.js';
export { parseInSitu, type InSituOptions, type InSituVariant, type InSituWorkflow } from './workflow.js';
