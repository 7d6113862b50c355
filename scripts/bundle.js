// Joins the package in the working directory into dist/bundle.js, which Node loads several times faster than its modules.
import { buildSync } from 'esbuild';

buildSync({
  entryPoints: ['dist/index.js'],
  outfile: 'dist/bundle.js',
  bundle: true,
  platform: 'node',
  format: 'esm',
  external: ['@sim/*'],
  logLevel: 'warning',
});
