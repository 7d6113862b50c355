// Usage: replay-memory.js [LINES...]. Prints the cost of a replay as its file grows.
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureSim } from './measure-sim.js';

const ACTORS = 16;

/** Pairs compute and exchange. Each actor's lines all come after those of the one before, the worst order for memory. */
function writeTrace(file: string, lines: number): void {
  for (let rank = 0; rank < ACTORS; rank++) {
    const exchange = rank % 2 === 0 ? `send p${rank + 1} 100000` : `recv p${rank - 1}`;
    appendFileSync(file, `p${rank} compute ${1e6 + rank}\np${rank} ${exchange}\n`.repeat(lines / ACTORS / 2));
  }
}

const folder = mkdtempSync(join(tmpdir(), 'replay-memory-'));
try {
  for (const lines of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1e6, 4e6, 16e6]) {
    const file = join(folder, `${lines}.txt`);
    writeTrace(file, lines);
    const fileMB = Math.round(statSync(file).size / 1e6);
    console.log(JSON.stringify({ fileMB, ...measureSim(['replay', file, '--platform', 'platforms/cluster.xml']) }));
  }
} finally {
  rmSync(folder, { recursive: true });
}
