import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { preview, type PreviewServer } from 'vite';

export const CHECKOUT = resolve(import.meta.dirname, '../..');
export const INSTALL_TIMEOUT = 900_000;

/** Runs a command. If it fails, the error holds all that it wrote. */
export function run(cwd: string, command: string): { stdout: string; stderr: string } {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    shell: true,
    encoding: 'utf8',
    timeout: INSTALL_TIMEOUT,
    env: {
      ...process.env,
      // Playwright sets this, and Node warns if the user has set NO_COLOR.
      FORCE_COLOR: undefined,
      // Vite's preview sets `production`, which hides React's warnings and omits dev dependencies.
      NODE_ENV: undefined,
      npm_config_audit: 'false',
      npm_config_fund: 'false',
      npm_config_prefer_offline: 'true',
    },
  });
  if (status !== 0) throw new Error(`\`${command}\` failed in ${cwd}:\n${stdout}${stderr}`);
  return { stdout, stderr };
}

/** Serves an app's dist/ on a free port. */
export function serve(root: string): Promise<PreviewServer> {
  const address = { host: '127.0.0.1', port: 0 };
  return preview({ root, configFile: false, logLevel: 'error', preview: address });
}

export function urlOf(server: PreviewServer, path = ''): string {
  return server.resolvedUrls!.local[0] + path;
}

export function row(page: Page, label: string): Locator {
  return page.getByRole('row').filter({ has: page.getByText(label, { exact: true }) });
}

/** Drags by mouse from the middle of one element to the middle of a row, which means "inside". */
export async function dragInto(source: Locator, target: Locator): Promise<void> {
  const { mouse } = source.page();
  await source.hover();
  await mouse.down();
  const { x, y, width, height } = (await target.boundingBox())!;
  await mouse.move(x + width / 2, y + height / 2, { steps: 8 });
  await expect(source.page().locator('.tree-drag-preview')).toBeVisible();
  await mouse.up();
}

/** Every test also fails on an error or a warning in the console. */
export const test = base.extend({
  page: async ({ page }, provide) => {
    const complaints: string[] = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) complaints.push(message.text());
    });
    await provide(page);
    expect(complaints).toEqual([]);
  },
});
