import { expect, test } from 'vitest';
import { render } from './language';

test.each(['en', 'de'] as const)('numbers are written as Intl writes them in %s', (language) => {
  for (const n of [0, 999, 1000, -100, -1000, 50_000, 1_234_567, 1234.5, 1e21])
    expect(render(['{n}', '{n}'], language, { n })).toBe(n.toLocaleString(language));
});
