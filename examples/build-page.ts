import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const source = (path: string): string => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

/** Builds an example's page on the kit's source. An app that has installed the kit needs no alias. */
export async function buildPage(folder: URL, outDir: string): Promise<void> {
  await build({
    configFile: false,
    root: fileURLToPath(folder),
    logLevel: 'error',
    resolve: {
      alias: {
        'tree-admin-kit/styles.css': source('styles.css'),
        'tree-admin-kit': source('index.ts'),
      },
    },
    build: { outDir, emptyOutDir: true },
  });
}
