import { addAccount, hits, launchApp, searchBox } from '../support/app';
import { startStudip } from '../support/studip';
import { expect, test } from './fixtures';

test('a window whose process is killed comes back, says so, and works', async () => {
  const { app, page } = await launchApp();
  await addAccount(page, 'Uni', (await startStudip()).site);
  await searchBox(page).fill('lindholm');
  await expect(hits(page)).toHaveCount(1);
  // Playwright's page does not survive the crash, so the new one is driven from the main process.
  const inPage = (script: string) =>
    app.evaluate(({ BrowserWindow }, script) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      return webContents.isCrashed() || webContents.isLoading() ? '' : webContents.executeJavaScript(script);
    }, script);
  await app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    const gone = new Promise((resolve) => webContents.once('render-process-gone', () => resolve(null)));
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return gone;
  });
  await expect.poll(() => inPage('document.body.innerText')).toContain('The window crashed and was loaded again.');
  await inPage(
    `{ const box = document.querySelector('#search-box'); box.value = 'lindholm'; box.dispatchEvent(new Event('input', { bubbles: true })); }`,
  );
  await expect.poll(() => inPage('document.body.innerText')).toContain('Dorothea');
});
