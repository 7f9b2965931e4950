import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'tree-admin-kit-'));
afterAll(() => rmSync(folder, { recursive: true }));

const packed = execSync(`npm pack --silent --ignore-scripts --pack-destination "${folder}"`);
const tarball = join(folder, packed.toString().trim());

function expectToPass(command: string) {
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
}

test('publint has no error or warning', () => {
  expectToPass(`npx --no -- publint run "${tarball}" --strict`);
});

test('the types resolve under every module resolution', () => {
  // The ignored rule says only that the package is ESM, which is meant.
  expectToPass(`npx --no -- attw "${tarball}" --ignore-rules cjs-resolves-to-esm`);
});
