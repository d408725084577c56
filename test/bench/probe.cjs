// Loaded into Electron's main process before the app. It drives the window without a debugger, and prints what it measured.
const { readFileSync } = require('node:fs');
const { monitorEventLoopDelay } = require('node:perf_hooks');
const { setTimeout: sleep } = require('node:timers/promises');
const { app, dialog, globalShortcut } = require('electron');
const { typeWhile } = require('./typist.cjs');

const { startedAt, memory, texts, sync, workbook, out, idleSeconds, recalls, cleanup } = JSON.parse(
  process.env.KARTEI_PROBE,
);

async function firstPaint(hasList) {
  const appears = (selector) =>
    new Promise((resolve) => {
      const look = () => document.querySelector(selector) && resolve(document.querySelector(selector));
      new MutationObserver(look).observe(document, { childList: true, subtree: true });
      look();
    });
  const box = await appears('#search-box');
  box.value = 'müller';
  box.dispatchEvent(new Event('input', { bubbles: true }));
  if (hasList) await appears('[role=option]');
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return Date.now();
}

/** Ends with the first frame in which the window has the focus and the cursor is in the box. */
function watchFocus() {
  window.focused = new Promise((resolve) => {
    const look = () =>
      document.hasFocus() && document.activeElement.id === 'search-box'
        ? setTimeout(() => resolve(Date.now()))
        : requestAnimationFrame(look);
    requestAnimationFrame(look);
  });
}

/** Closes the window to the tray and runs what the app has registered for its global shortcut, again and again. */
async function recallFromTray(window) {
  const run = (script) => window.webContents.executeJavaScript(script);
  const keepInTray = (on) => run(`window.kartei.calls.setPreferences({ tray: ${on}, globalShortcut: ${on} })`);
  let pressShortcut;
  globalShortcut.register = (_, action) => !!(pressShortcut = action);
  await keepInTray(true);
  const times = [];
  while (times.length < recalls) {
    window.close();
    await sleep(2000);
    if (window.isVisible() || (await run('document.hasFocus()'))) throw new Error('The window is not in the tray.');
    await run(`(${watchFocus})()`);
    const start = Date.now();
    pressShortcut();
    times.push((await run('window.focused')) - start);
    await sleep(500);
  }
  await keepInTray(false);
  return times;
}

/** Proportional set size, which counts the pages that the processes share once. */
function megabytes() {
  const sizeOf = ({ pid, memory }) =>
    process.platform === 'linux'
      ? Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1])
      : memory.workingSetSize;
  return app.getAppMetrics().reduce((sum, each) => sum + sizeOf(each), 0) / 1024;
}

async function stallDuring(work) {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  const start = Date.now();
  delays.enable();
  await work();
  return { ms: delays.max / 1e6, seconds: (Date.now() - start) / 1000 };
}

/** Opens, looks up and exports the workbook by the window's own buttons. */
async function workOnList(contents) {
  dialog.showOpenDialog = async () => ({ filePaths: [workbook] });
  dialog.showSaveDialog = async () => ({ filePath: out });
  const until = async (script) => {
    for (const start = Date.now(); !(await contents.executeJavaScript(script)); await sleep(200))
      if (Date.now() - start > 240_000) throw new Error(`Never true: ${script}`);
  };
  const button = (pattern) =>
    `[...document.querySelectorAll('button')].find((each) => ${pattern}.test(each.textContent))`;
  const click = (pattern) => until(`(${button(pattern)}?.dispatchEvent(new MouseEvent('click', { bubbles: true })))`);
  const clickAndAwait = (pattern, next) => stallDuring(() => click(pattern).then(() => until(next)));
  await contents.executeJavaScript(`window.kartei.calls.setPreferences({ language: 'en' })`);
  await click(/Look up a list/);
  return {
    read: await clickAndAwait(/Open file/, `!!${button(/Look up 100,000 rows/)}`),
    lookUp: await clickAndAwait(/Look up 100,000 rows/, `!!${button(/All\s+100,?000/)}`),
    export: await clickAndAwait(/xlsx/, `document.body.innerText.includes('Saved as')`),
  };
}

/** In the page: does one step, and times it to the frame that shows its result. A timer that is late tells a stall. */
async function timeStep(act, isDone) {
  const start = performance.now();
  let last = start;
  let window = 0;
  const timer = setInterval(() => {
    window = Math.max(window, performance.now() - last);
    last = performance.now();
  });
  const named = (pattern) => [...document.querySelectorAll('button')].find((each) => pattern.test(each.textContent));
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  act(named);
  do await frame();
  while (!isDone(named));
  const ms = performance.now() - start;
  await new Promise((resolve) => setTimeout(resolve, 1500));
  clearInterval(timer);
  return { ms, window };
}

async function workOnCleanup(contents) {
  const step = async (act, isDone = 'true') => {
    let result;
    const script = `(${timeStep})((named) => { ${act} }, (named) => ${isDone})`;
    const { ms: main } = await stallDuring(async () => (result = await contents.executeJavaScript(script)));
    return { ...result, main };
  };
  const search = (text) =>
    step(
      `const box = document.querySelector('[type=search]'); box.value = '${text}'; box.dispatchEvent(new Event('input', { bubbles: true }))`,
    );
  await contents.executeJavaScript(`window.kartei.calls.setPreferences({ language: 'en' })`);
  await step('named(/Clean-ups/).click()', `named(/${cleanup}/)`);
  const steps = {
    open: await step(`named(/${cleanup}/).click()`, `document.querySelector('[data-column=person]')`),
    sort: await step('named(/^\\s*Person/).click()'),
    search: await search('e'),
  };
  await search('ruht');
  await step('named(/^Held/).click()');
  const heading = `document.querySelector('[role=rowheader]')?.textContent`;
  await step('named(/Release those/).click()');
  steps.release = await step(
    `globalThis.before = ${heading}; document.querySelector('dialog .primary').click()`,
    `${heading} !== before`,
  );
  return steps;
}

/** Starts a first copy or a refresh, and types until it is over. */
async function typeDuringSync(contents) {
  const account = () =>
    contents.executeJavaScript('window.kartei.calls.state().then(({ value }) => value.accounts[0])');
  const { id } = await account();
  let typed;
  const { ms: stall } = await stallDuring(async () => {
    await contents.executeJavaScript(`window.kartei.calls.setExtent({ account: '${id}', keeps: 'everyone' })`);
    typed = await typeWhile(contents, texts, async () => (await account()).copy.running);
  });
  return { ...typed, stall, copy: (await account()).copy };
}

async function measure(window) {
  const contents = window.webContents;
  // The bare window has the same box, and no list. An app's name is not known before it has loaded.
  const hasList = app.getName() !== 'bare';
  const launch = (await contents.executeJavaScript(`(${firstPaint})(${hasList})`)) - startedAt;
  if (idleSeconds) return { stalls: { idle: await stallDuring(() => sleep(idleSeconds * 1000)) } };
  if (!(workbook || cleanup || recalls || memory || texts)) return { launch };
  await sleep(4000);
  if (workbook) return { stalls: await workOnList(contents) };
  if (cleanup) return { cleanup: await workOnCleanup(contents) };
  if (recalls) return { recalls: await recallFromTray(window) };
  if (memory) return { megabytes: megabytes() };
  return sync ? typeDuringSync(contents) : typeWhile(contents, texts, (count) => count < texts.length);
}

app.once('browser-window-created', (_, window) => {
  window.webContents.once('dom-ready', async () => {
    await measure(window).then((result) => console.log(JSON.stringify(result)), console.error);
    app.quit();
  });
});
