import { defineConfig } from 'vitest/config';

const WINDOWS = 'test/windows/*.test.ts';

export default defineConfig(({ mode }) => ({
  test: {
    // The Windows tests share one Wine, and so one Credential Manager.
    ...(mode === 'windows'
      ? { include: [WINDOWS], fileParallelism: false }
      : { include: ['{electron,renderer,test}/**/*.test.ts', `!${WINDOWS}`] }),
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
