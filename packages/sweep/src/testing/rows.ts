import type { Outcome, Row } from '../sweep.js';

export function row(params: Record<string, unknown>, seed: number, outcome: Partial<Outcome>): Row {
  return {
    run: { kind: 'app', file: 'app.ts', platform: 'p.xml', params, config: {}, seed },
    outcome: { status: 'ok', ...outcome },
  };
}
