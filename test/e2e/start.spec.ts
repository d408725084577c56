import { button, launchApp } from '../support/app';
import { expect, test } from './fixtures';

test('--lang comes before the language of the system, which is how tests get English everywhere', async () => {
  const german = await launchApp({ language: 'de', env: { LANGUAGE: 'en_GB' } });
  await expect(button(german.page, 'Sprache und Einstellungen')).toBeVisible();
  await german.close();
  const english = await launchApp({ env: { LANGUAGE: 'de_DE' } });
  await expect(button(english.page, 'Try the demo')).toBeVisible();
});

test('the HTTP client is loaded by the time there is a page, though no request was sent', async () => {
  const { app } = await launchApp();
  const loaded = await app.evaluate(({ app }) =>
    Object.keys(process.getBuiltinModule('module').createRequire(app.getAppPath()).cache),
  );
  expect(loaded).toContainEqual(expect.stringMatching(/dispatcher-.*\.cjs$/));
});
