import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { anchorsOf, readManual, readPage, relativeLinksOf } from './markdown.js';
import { typeErrors, type Source } from './type-errors.js';

const TYPES = 'test/types.tsx';
const manual = readManual();

// Placed at the top, so that no block passes only because an example's packages are installed.
const blocks = manual.flatMap(({ path, blocks }) =>
  blocks
    .filter(({ language }) => /^(tsx?|typescript)$/.test(language))
    .map<Source>(({ language, code, line }) => ({
      path: `${path.replaceAll('/', '-')}-${line}.${language === 'tsx' ? 'tsx' : 'ts'}`,
      code,
      placeOf: (offset) => `${path}:${line + offset}`,
    })),
);

// One program for three tests, since loading the libraries' types takes most of the time.
const errors = typeErrors([
  ...blocks,
  { path: TYPES, code: readFileSync(TYPES, 'utf8'), placeOf: (line) => `${TYPES}:${line}` },
]);

test('every TypeScript block of the manual compiles by itself', () => {
  expect(blocks).not.toEqual([]);
  expect(errors.filter((error) => !error.startsWith(TYPES) && !error.startsWith('dist'))).toEqual(
    [],
  );
});

test("the user's node type flows through the built declarations", () => {
  expect(errors.filter((error) => error.startsWith(TYPES))).toEqual([]);
});

test('the built declarations compile, for hosts that do not set skipLibCheck', () => {
  expect(errors.filter((error) => error.startsWith('dist'))).toEqual([]);
});

function resolves(from: string, link: string): boolean {
  const [file, anchor] = decodeURI(link).split('#');
  const target = file ? join(dirname(from), file) : from;
  if (!existsSync(target)) return false;
  return !anchor || !target.endsWith('.md') || anchorsOf(readPage(target)).includes(anchor);
}

test('every relative link of the manual leads to a file, and to a heading if it names one', () => {
  const broken = manual.flatMap((page) =>
    relativeLinksOf(page)
      .filter((link) => !resolves(page.path, link))
      .map((link) => `${page.path}: ${link}`),
  );
  expect(broken).toEqual([]);
});
