import ts from 'typescript';

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ['node'],
  strict: true,
  // `sim run` checks no types, so an example may leave `(engine, params)` bare.
  noImplicitAny: false,
  skipLibCheck: true,
};

/** Writes each file's JavaScript beside it, and gives each file's type errors. */
export function compile(files: readonly string[]): string[][] {
  const program = ts.createProgram(files, OPTIONS);
  return files.map((file) => {
    const source = program.getSourceFile(file) as ts.SourceFile;
    const diagnostics = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    program.emit(source);
    return diagnostics.map(({ start = 0, messageText }) => {
      const { line } = source.getLineAndCharacterOfPosition(start);
      return `line ${line + 1} of the block: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
  });
}
