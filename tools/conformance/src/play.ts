// Usage: play.js CASE... Prints one line of JSON for each case.
import { Play } from './play-case.js';

for (const file of process.argv.slice(2)) {
  try {
    console.log(JSON.stringify(new Play(file).run()));
  } catch (error) {
    console.log(JSON.stringify({ crash: error instanceof Error ? error.stack : String(error) }));
  }
}
