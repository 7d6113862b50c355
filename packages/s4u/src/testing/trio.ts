import { parsePlatform } from '@sim/platform';
import { Engine, type EngineOptions } from '../index.js';

/** Three hosts of 1000 flop/s. Any two are joined by a link of 1000 B/s and 1 s. Disks read 200 B/s and write 100. */
export const TRIO = parsePlatform(`<platform version="4.1"><zone id="trio" routing="Full">
  ${['a', 'b', 'c'].map((id) => `<host id="${id}" speed="1kf,500f"><disk id="d" read_bw="200Bps" write_bw="100Bps"/></host>`).join('')}
  ${['ab', 'ac', 'bc'].map((id) => `<link id="${id}" bandwidth="1kBps" latency="1s"/>`).join('')}
  ${['ab', 'ac', 'bc'].map((id) => `<route src="${id[0]}" dst="${id[1]}"><link_ctn id="${id}"/></route>`).join('')}
</zone></platform>`);

/** An engine on {@link TRIO} with no network factors, so that durations are round. `note` records [date, what]. */
export function trio(options: EngineOptions = {}) {
  const logs: string[] = [];
  const config = { 'network/model': 'raw', ...options.config };
  const engine = new Engine(TRIO, { logOutput: (text) => logs.push(text), ...options, config });
  const [a, b, c] = engine.hosts;
  const notes: unknown[] = [];
  const note = (what: unknown) => void notes.push([engine.now, what]);
  return { engine, a, b, c, logs, notes, note };
}
