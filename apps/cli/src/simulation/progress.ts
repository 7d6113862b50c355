import { formatTime } from '@sim/platform';
import type { Engine } from '@sim/s4u';
import { StatusLine } from '../output/status-line.js';

const STEPS_BETWEEN_LOOKS = 16;

/** Shows how far the engine is, on a terminal, until the returned function is called. It works whoever drives the run. */
export function showProgress(engine: Engine, until?: number): () => void {
  const line = new StatusLine();
  if (!line.isVisible) return () => {};
  const started = performance.now();
  const describe = (): string => {
    const { livingActors, activitiesStarted } = engine.statistics;
    const share = until ? ` (${Math.floor((100 * engine.now) / until)}%)` : '';
    const counts = `${livingActors.toLocaleString('en')} actors, ${activitiesStarted.toLocaleString('en')} activities`;
    return `${formatTime(engine.now)} simulated${share} in ${Math.round((performance.now() - started) / 1000)} s; ${counts}`;
  };
  let steps = 0;
  const stopListening = engine.on('timeAdvanced', () => {
    if (++steps % STEPS_BETWEEN_LOOKS === 0) line.update(describe);
  });
  return () => {
    stopListening();
    line.close();
  };
}
