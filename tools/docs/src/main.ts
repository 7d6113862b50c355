// Checks the examples of the pages given as arguments, or of the README and every page of docs/.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { compile } from './compile.js';
import { findExamples } from './examples.js';
import { runExample } from './run-example.js';
import { makeSandbox, ROOT } from './sandbox.js';

function manual(): string[] {
  const pages = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  return [join(ROOT, 'README.md'), ...pages.map((name) => join(ROOT, 'docs', name))].filter((page) => existsSync(page));
}

const pages = process.argv.length > 2 ? process.argv.slice(2) : manual();
const examples = pages.flatMap((page) => findExamples(relative(ROOT, page), readFileSync(page, 'utf8')));
const sandbox = makeSandbox();
let failures = 0;
try {
  process.chdir(sandbox);
  const files = examples.map((_, index) => join(sandbox, `example-${index}.ts`));
  examples.forEach(({ code }, index) => writeFileSync(files[index], code));
  const typeErrors = compile(files);
  for (const [index, example] of examples.entries()) {
    const problems = [...typeErrors[index], ...(await runExample(example, files[index]))];
    for (const problem of problems) console.log(`${example.place}: ${problem}\n`);
    if (problems.length > 0) failures++;
  }
} finally {
  process.chdir(ROOT);
  rmSync(sandbox, { recursive: true });
}
console.log(`${examples.length - failures} of ${examples.length} examples work.`);
process.exitCode = failures > 0 ? 1 : 0;
