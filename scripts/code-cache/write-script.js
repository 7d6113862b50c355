import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cacheNameOf } from './cache-name.js';

/**
 * Writes a bundle that esbuild made as CommonJS to `folder/file`, as a function of `module` and of the `parameters`. Returns the
 * code with which an ES module of that folder gets the function, as `$run`. That module must import `createRequire`.
 */
export function writeScript(folder, file, parameters, bundle) {
  // Comments and regular expressions may hold other characters than ASCII, and one is enough to slow the reading of the file.
  const ascii = bundle.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  // Inside a function, V8 also treats the classes and functions as constants.
  const code = `module.exports = function (module, ${parameters}) {\n${ascii}return module.exports;\n};\n`;
  for (const name of readdirSync(folder)) if (name.endsWith('.cache')) rmSync(`${folder}/${name}`);
  writeFileSync(`${folder}/${file}`, code);
  return `${readFileSync(new URL('require-cached.js', import.meta.url), 'utf8').replace('export function', 'function')}
// Bundlers follow one or the other of the plain calls.
const $run =
  requireCached('./${file}', './${cacheNameOf(code)}') ??
  (typeof require === 'function' ? require('./${file}') : createRequire(import.meta.url)('./${file}'));`;
}
