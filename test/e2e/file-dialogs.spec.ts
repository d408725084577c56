import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { launchApp } from '../support/app';
import { filesHolding, scratchFolder } from '../support/cleanup';
import { expect, test } from './fixtures';

/** Opens a dialog in which the user picks `path`, or nothing, and tells where the dialog started. */
async function startOf({ app, call }, kind: 'open' | 'save', path = '') {
  await app.evaluate(({ dialog }, path) => {
    dialog.showOpenDialog = dialog.showSaveDialog = async (_, { defaultPath }) => {
      globalThis.start = defaultPath ?? null;
      return { canceled: !path, filePath: path, filePaths: path ? [path] : [] };
    };
  }, path);
  const reply = await (kind === 'open'
    ? call('chooseList')
    : call('exportFile', { source: { of: 'people', people: [] }, format: 'csv' }));
  expect(reply).toMatchObject({ ok: true });
  return app.evaluate(() => globalThis.start);
}

test('file dialogs start in the folder that was last used, also after a restart, unless it is gone', async () => {
  const lists = join(scratchFolder(), 'lists');
  const exports = join(scratchFolder(), 'exports');
  for (const folder of [lists, exports]) mkdirSync(folder);
  writeFileSync(join(lists, 'lindholm.txt'), 'dozent');
  const first = await launchApp();
  expect(await startOf(first, 'open', join(lists, 'lindholm.txt'))).toBeNull();
  expect(filesHolding(first.home, ['lindholm'])).toEqual([]);
  expect(await startOf(first, 'open')).toBe(lists);
  expect(dirname(await startOf(first, 'save', join(exports, 'people.csv')))).toBe(lists);
  await first.close();

  const second = await launchApp({ home: first.home });
  expect(await startOf(second, 'open')).toBe(exports);
  rmSync(exports, { recursive: true });
  expect(await startOf(second, 'save')).toMatch(/^kartei-[\d-]+\.csv$/);
});
