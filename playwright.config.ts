import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from './scripts/chromium.mjs';

const PORT = 6007;
/** Set this to run the tests against a Storybook that is already up, such as that of `npm start`. */
const { STORYBOOK_URL } = process.env;

export default defineConfig({
  testDir: 'e2e',
  testMatch: /e2e[\\/][^\\/]+\.spec\.ts$/,
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    baseURL: STORYBOOK_URL ?? `http://127.0.0.1:${PORT}`,
    viewport: { width: 1000, height: 760 },
    launchOptions: chromiumLaunchOptions(),
  },
  webServer: STORYBOOK_URL
    ? undefined
    : {
        command: `sirv storybook-static --host 127.0.0.1 --port ${PORT} --maxage 600 --quiet`,
        port: PORT,
      },
});
