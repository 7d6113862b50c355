/** How `sim` ends. A command sets `process.exitCode`, or throws. */
export const EXIT = { done: 0, failed: 1, deadlock: 2, inconclusive: 3, badInput: 64 } as const;
