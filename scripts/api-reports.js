// Checks each package's NAME.api.md against its built types, or with --update rewrites it. It fails on a public `any`.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';

const packages = fileURLToPath(new URL('../packages', import.meta.url));
const names = readdirSync(packages).filter((name) => existsSync(join(packages, name, 'package.json')));
const entryOf = (name) => join(packages, name, 'dist/index.d.ts');
const isUpdate = process.argv.includes('--update');

const unbuilt = names.filter((name) => !existsSync(entryOf(name)));
if (unbuilt.length > 0) {
  console.error(`Not built: ${unbuilt.join(', ')}. Run "npm run build" first.`);
  process.exit(1);
}

function configOf(name, scratch) {
  const compilerOptions = {
    target: 'ES2023',
    lib: ['ES2023'],
    module: 'NodeNext',
    types: ['node'],
    strict: true,
    skipLibCheck: true,
  };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(packages, name, 'package.json'),
    configObject: {
      projectFolder: join(packages, name),
      mainEntryPointFilePath: entryOf(name),
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entryOf(name)] } },
      // A type that is not exported, but that an exported one mentions, is public all the same.
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
}

/** The lines of a report that have the type `any`. */
function linesWithAny(report) {
  const code = ts.createSourceFile('report.ts', /```ts\n([^]*)```/.exec(report)[1], ts.ScriptTarget.Latest);
  const found = [];
  const visit = (node) => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) found.push(code.getLineAndCharacterOfPosition(node.end).line);
    ts.forEachChild(node, visit);
  };
  visit(code);
  return found.map((line) => code.text.split('\n')[line].trim());
}

const scratch = mkdtempSync(join(tmpdir(), 'sim-api-'));
const problems = [];
try {
  // One compiler for all the packages, as starting it is most of the cost.
  const compilerState = CompilerState.create(configOf(names[0], scratch), {
    additionalEntryPoints: names.map(entryOf),
  });
  for (const name of names) {
    const messageCallback = (message) => {
      message.handled = true;
      if (message.logLevel === 'error') problems.push(message.formatMessageWithLocation(process.cwd()));
    };
    Extractor.invoke(configOf(name, scratch), { compilerState, localBuild: true, messageCallback });
    const report = readFileSync(join(scratch, `${name}.api.md`), 'utf8');
    const file = join(packages, name, `${name}.api.md`);
    if (isUpdate) writeFileSync(file, report);
    else if (!existsSync(file) || readFileSync(file, 'utf8').replaceAll('\r\n', '\n') !== report) {
      problems.push(`The public types of @sim/${name} have changed: run "npm run api:update", and read the diff.`);
    }
    for (const line of linesWithAny(report)) problems.push(`@sim/${name} has "any" in a public type: ${line}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
for (const problem of new Set(problems)) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
