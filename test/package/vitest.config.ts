import { defineConfig } from 'vitest/config';

// These checks read dist/, so they stay out of the unit tests, which need no build.
export default defineConfig({
  test: { include: ['test/package/*.check.ts'], testTimeout: 240_000, maxWorkers: 2 },
});
