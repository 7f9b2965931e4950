import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

type Imports = Map<string, string[]>;

const moduleOf = (path: string) => path.replace(/\.(js|tsx?)$/, '');

/** Type-only and dynamic imports count too. */
function readImports(): Imports {
  return new Map(
    ts.sys.readDirectory('src', ['.ts', '.tsx']).map((path) => [
      moduleOf(path),
      ts
        .preProcessFile(readFileSync(path, 'utf8'))
        .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
        .map(({ fileName }) => moduleOf(posix.join(posix.dirname(path), fileName))),
    ]),
  );
}

function cyclesIn(imports: Imports): string[] {
  const cycles = new Set<string>();
  const seen = new Set<string>();
  const visit = (module: string, trail: string[]) => {
    const start = trail.indexOf(module);
    if (start >= 0) cycles.add([...trail.slice(start), module].join(' → '));
    if (seen.has(module)) return;
    seen.add(module);
    for (const next of imports.get(module) ?? []) visit(next, [...trail, module]);
  };
  for (const module of imports.keys()) visit(module, []);
  return [...cycles];
}

test('src/ has no import cycles', () => {
  expect(cyclesIn(readImports())).toEqual([]);
});

test('a cycle through a type-only import would be found', () => {
  const imports = readImports();
  imports.set('src/tree/node', ['src/tree/edit']);
  expect(cyclesIn(imports).join()).toMatch(/src\/tree\/edit → src\/tree\/node/);
});
