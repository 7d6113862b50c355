// Usage: chord-scaling.js [NODES...]. Prints the cost of the Chord example, for one round of every node.
import { measureSim } from './measure-sim.js';

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000, 100_000];
const app = ['run', 'apps/chord/src/app.ts', '--platform', 'apps/chord/platform.xml', '--param', 'duration=30'];
for (const nodes of sizes) console.log(JSON.stringify({ nodes, ...measureSim([...app, '--param', `nodes=${nodes}`]) }));
