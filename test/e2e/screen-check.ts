import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../build/places';
import type { launchApp } from '../support/app';
import { expect } from './fixtures';

const AXE = readFileSync(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8');

export const VARIANTS = [
  { language: 'en', theme: 'light', size: [1280, 800, 1] },
  { language: 'de', theme: 'dark', size: [1280, 800, 1] },
  { language: 'de', theme: 'light', size: [900, 600, 1] },
  { language: 'en', theme: 'dark', size: [900, 600, 2] },
] as const;

type Variant = (typeof VARIANTS)[number];

export const nameOf = ({ language, theme, size }: Variant) => `${language}-${theme}-${size.join('x')}`;

/** Sets the window up, and returns what checks a screen with axe-core, looks for overflow and saves a picture. */
export async function screenCheck(
  { app, page, call, resize }: Awaited<ReturnType<typeof launchApp>>,
  variant: Variant,
  prefix = '',
) {
  const folder = join(ROOT, 'test-results', 'screens', nameOf(variant));
  await call('setPreferences', { language: variant.language, theme: variant.theme });
  await resize(...variant.size);
  await page.evaluate(AXE);
  mkdirSync(folder, { recursive: true });
  let number = 0;
  return async (name: string, sign?: string | RegExp) => {
    if (sign) await expect(page.locator('body')).toContainText(sign);
    await expect(page.locator('[aria-busy]')).toHaveCount(0);
    const findings = await page.evaluate(async () => {
      await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
      const { violations } = await window.axe.run({
        runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
        resultTypes: ['violations'],
      });
      const spilling = [...document.querySelectorAll('body, .pane, .scroll:not(:has(> table)), dialog .body')].filter(
        (each) => each.scrollWidth > each.clientWidth + 1,
      );
      const cutPlaces = [...document.querySelectorAll('nav > .entry .label')].filter(
        (each) => each.clientWidth > 1 && each.scrollWidth > each.clientWidth,
      );
      return [
        ...violations.flatMap(({ id, nodes }) =>
          nodes.slice(0, 2).map((node) => `${id}: ${node.html.slice(0, 150)} ${node.failureSummary}`),
        ),
        ...spilling.map((each) => `too wide: ${each.className}`),
        ...cutPlaces.map((each) => `cut off: ${each.textContent}`),
      ];
    });
    const image = await app.evaluate(async ({ BrowserWindow }) =>
      (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG().toString('base64'),
    );
    writeFileSync(join(folder, `${prefix}${String(++number).padStart(2, '0')}-${name}.png`), image, 'base64');
    expect.soft(findings, name).toEqual([]);
  };
}
