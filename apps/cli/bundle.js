// Joins the command's modules into a few files in dist/bundle: loading them one by one took longer than a small simulation.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { build } from 'esbuild';
import { writeScript } from '../../scripts/code-cache/write-script.js';

const OUTPUT = 'dist/bundle';
/** Small libraries of many files, which nearly every command loads. */
const INCLUDED = /^(commander|string-width)$/;
const COMMON = { bundle: true, platform: 'node', logLevel: 'warning' };

const isOwn = (path) => path.startsWith(process.cwd() + sep + 'dist');
const portable = (path) => path.replaceAll(sep, '/');

/** Bundles the command's modules and no package. `edit` may change the text of each. */
function ownModules(edit = (text) => text) {
  return {
    name: 'own modules',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^[^./]/ }, ({ path, importer, kind }) =>
        kind === 'entry-point' || INCLUDED.test(path) || !isOwn(importer) ? undefined : { external: true },
      );
      onLoad({ filter: /\.js$/ }, ({ path }) => {
        if (!isOwn(path)) return undefined;
        // A module finds the files that it reads or starts from where it was before. In quotes, the words are text.
        const url = `new URL(${JSON.stringify(portable(relative(OUTPUT, path)))}, import.meta.url).href`;
        return { contents: edit(readFileSync(path, 'utf8').replace(/(?<!['"`])import\.meta\.url/g, url), path) };
      });
    },
  };
}

/** The threads' own code, as small ES modules. */
async function bundleThreads() {
  const apart = {
    name: 'apart',
    setup: ({ onResolve }) =>
      onResolve({ filter: /^\.+\/(main|stall-watch)\.js$/ }, ({ path }) => ({
        path: path.replace('../', './'),
        external: true,
      })),
  };
  const entryPoints = ['start', 'simulation-thread', 'stall-watch'].map((name) => `dist/thread/${name}.js`);
  await build({ ...COMMON, entryPoints, outdir: OUTPUT, format: 'esm', plugins: [apart, ownModules()] });
}

/** The packages that a module needs before it can run, given the `inputs` of esbuild's metafile. */
function packagesOf(inputs, module) {
  const [modules, packages] = [new Set([module]), new Set()];
  for (const each of modules) {
    for (const { path, kind, external } of inputs[each].imports) {
      if (kind === 'import-statement' && !isBuiltin(path)) (external ? packages : modules).add(path);
    }
  }
  return [...packages];
}

/**
 * All the commands, as one script with a code cache. A script cannot wait for the packages that it imports, so each `import()`
 * of one of our modules first loads the packages which that module needs.
 */
async function bundleCommands() {
  const define = { 'import.meta.url': 'moduleUrl' };
  const options = { ...COMMON, entryPoints: ['dist/main.js'], format: 'cjs', define, write: false };
  const { inputs } = (await build({ ...options, metafile: true, plugins: [ownModules()] })).metafile;
  const loadOf = (module) => `Promise.all(${JSON.stringify(packagesOf(inputs, module))}.map(importModule))`;
  const withLoads = (text, path) =>
    text.replace(/(?<![\w`.])import\((?:'(\.[^']*)'\))?/g, (call, own) =>
      own ? `${loadOf(portable(relative('.', join(dirname(path), own))))}.then(() => ${call})` : 'importModule(',
    );
  const { outputFiles } = await build({ ...options, plugins: [ownModules(withLoads)] });
  writeFileSync(
    `${OUTPUT}/main.js`,
    `import { createRequire } from 'node:module';
${writeScript(OUTPUT, 'sim-cli.cjs', 'require, moduleUrl, importModule', outputFiles[0].text)}
const [modules, requireBuiltin] = [new Map(), createRequire(import.meta.url)];
async function importModule(name) {
  const module = await import(name);
  if (!/^(file|data):/.test(name)) modules.set(name, module);
  return module;
}
await ${loadOf('dist/main.js')};
export const { main } = $run({}, (name) => modules.get(name) ?? requireBuiltin(name), import.meta.url, importModule);
`,
  );
}

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT, { recursive: true });
await Promise.all([bundleThreads(), bundleCommands()]);
