// Joins the package in the working directory into one file, which Node loads several times faster than its modules. That file is
// CommonJS, because Node 20 has no code cache for an ES module. dist/bundle.js is the ES module that loads it.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { buildSync } from 'esbuild';
import { writeScript } from './code-cache/write-script.js';

const { outputFiles, metafile } = buildSync({
  // From the sources, so that each member of a `const enum` becomes its number.
  entryPoints: ['src/index.ts'],
  write: false,
  metafile: true,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  external: ['@sim/*'],
  define: { 'import.meta.url': 'moduleUrl' },
  logLevel: 'warning',
});
const [, code, exported] = /^(.*)^0 && \(module\.exports = \{([^}]*)\}\);\n/ms.exec(outputFiles[0].text);
const imported = [...new Set(Object.values(metafile.outputs)[0].imports.map(({ path }) => path))];

// V8 copies a small function into each hot caller, and compiling the copies can take longer than they save. It has no directive
// against that, but leaves out any function of over 460 bytes. So a method that is tagged `@noinline` gets that much dead code.
const NOINLINE = /@noinline\s*\*\/\s*\w+\([^]*?\) \{/g;
const padded = code.replace(NOINLINE, `$& { let _ = 0; if (_) { ${'_ = -_; '.repeat(80)}} }`);

writeFileSync(
  'dist/bundle.js',
  `import { createRequire } from 'node:module';
${imported.map((name, i) => `import * as $${i} from '${name}';\n`).join('')}
${writeScript('dist', `sim-${basename(process.cwd())}.cjs`, 'require, moduleUrl', padded)}
const $imports = { ${imported.map((name, i) => `'${name}': $${i}`).join(', ')} };
export const {${exported}} = $run({}, (name) => $imports[name], import.meta.url);
`,
);
