import { relative, resolve } from 'node:path';
import ts from 'typescript';

export interface Source {
  /** Where it would be, which decides its language and what its imports find. */
  path: string;
  code: string;
  /** Names the place of a line, counted from 1, in an error. */
  placeOf(line: number): string;
}

const options: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
  strict: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  noEmit: true,
};

/** Checks each source as a module of its own, and the declarations in dist/ that they import. */
export function typeErrors(sources: Source[]): string[] {
  const codes = new Map(sources.map(({ path, code }) => [relative('.', path), code]));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => codes.get(relative('.', path)) ?? ts.sys.readFile(path);
  const program = ts.createProgram(
    sources.map(({ path }) => resolve(path)),
    options,
    host,
  );
  const places = new Map(sources.map(({ path, placeOf }) => [relative('.', path), placeOf]));
  return program.getSourceFiles().flatMap((file) => {
    const path = relative('.', file.fileName);
    if (path.includes('node_modules')) return [];
    const placeOf = places.get(path) ?? ((line: number) => `${path}:${line}`);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start = 0, messageText }) => {
        const { line } = file.getLineAndCharacterOfPosition(start);
        return `${placeOf(line + 1)}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      },
    );
  });
}
