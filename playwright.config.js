import { defineConfig } from '@playwright/test';

export default defineConfig({
  outputDir: 'test-results/e2e',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  projects: [
    { name: 'e2e', testDir: 'test/e2e' },
    { name: 'installed', testDir: 'test/installed', timeout: 900_000 },
  ],
});
