import { createRequire } from 'node:module';
import type * as Esbuild from 'esbuild';

// Importing it would have Node scan its source for export names first.
export const esbuild = createRequire(import.meta.url)('esbuild') as typeof Esbuild;

/** Starts esbuild's process, which then gets ready while the engine loads. The first real build reports any failure. */
export function startEsbuild(): void {
  esbuild.transform('').catch(() => {});
}
