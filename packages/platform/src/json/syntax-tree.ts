import { createRequire } from 'node:module';
import type * as momoa from '@humanwhocodes/momoa';

/** Parses JSON into nodes that know their lines. Only an error needs them, so the parser is not loaded at every start. */
export function syntaxTree(text: string): momoa.DocumentNode {
  return (createRequire(import.meta.url)('@humanwhocodes/momoa') as typeof momoa).parse(text);
}
