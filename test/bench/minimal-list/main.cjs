// The least that shows hits from the main process: no search, no framework, no card. Its answers lie ready in `KARTEI_HOME`.
const { join } = require('node:path');
const { app, BrowserWindow, ipcMain } = require('electron');

const home = process.env.KARTEI_HOME;
const answers = require(join(home, 'answers.json'));

app.setPath('userData', join(home, 'chromium'));
ipcMain.handle('search', (_, text) => answers[text] ?? []);
app.whenReady().then(() => {
  const webPreferences = { preload: join(__dirname, 'preload.cjs'), sandbox: true, spellcheck: false };
  return new BrowserWindow({ width: 1280, height: 820, webPreferences }).loadFile('index.html');
});
