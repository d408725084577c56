import { test as base } from '@playwright/test';
import { cleanUp } from '../support/cleanup';

export { expect } from '@playwright/test';

export const test = base.extend<{ tidy: void }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixtures a function needs from this pattern
  tidy: [async ({}, use) => use().finally(cleanUp), { auto: true }],
});
