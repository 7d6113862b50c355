// Bundles src/page, with its libraries, into a module of two strings: a report then needs no file and no network.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const licence = readFileSync('node_modules/d3/LICENSE', 'utf8').trim();
const { outputFiles } = await build({
  entryPoints: ['src/page/main.ts', 'src/page/style.css'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  target: 'es2022',
  banner: { js: `/*! This page includes D3.\n\n${licence} */` },
  write: false,
});
const [script, style] = ['.js', '.css'].map((ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text);
const exports = Object.entries({ script, style }).map(
  ([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`,
);
writeFileSync('dist/page-bundle.js', exports.join(''));
