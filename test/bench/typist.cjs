// The part of the probe that types into Kartei or the minimal list, and times each key.
const { setTimeout: sleep } = require('node:timers/promises');
const { app } = require('electron');

const PAUSE_MS = 120;
const FRAME_MS = 17;

/**
 * In the page: times each letter from the key's own time stamp to the end of the frame in which the list has changed.
 * The key's own frame is the first after it, which shows the letter in the box. No change counts as a second.
 */
function watchKeys() {
  const list = document.querySelector('#people');
  const shown = () => [list, ...list.querySelectorAll('mark')].map(({ textContent }) => textContent).join();
  /** Keys whose list has not come yet. One that the next key overtakes ends with that key's list. */
  const waiting = new Set();
  const observer = new MutationObserver(() => waiting.forEach((look) => look()));
  observer.observe(list, { childList: true, subtree: true, characterData: true });
  const timeKey = ({ timeStamp }) =>
    new Promise((resolve) => {
      const before = shown();
      let isOwnFrame = true;
      requestAnimationFrame(() => (isOwnFrame = false));
      const timer = setTimeout(resolve, 1000, { ms: 1000, isOwnFrame: false });
      waiting.add(function look() {
        if (shown() === before) return;
        waiting.delete(look);
        clearTimeout(timer);
        const key = { isOwnFrame };
        requestAnimationFrame(() => setTimeout(() => resolve({ ...key, ms: performance.now() - timeStamp })));
      });
    });
  window.keys = [];
  addEventListener('keydown', (event) => event.key !== ' ' && window.keys.push(timeKey(event)), true);
}

/** Milliseconds of processor time so far, in the page's process and in all of them. */
function cpuUsed(contents) {
  const sum = (processes) => processes.reduce((ms, { cpu }) => ms + cpu.cumulativeCPUUsage * 1000, 0);
  const all = app.getAppMetrics();
  return { window: sum(all.filter(({ pid }) => pid === contents.getOSProcessId())), all: sum(all) };
}

/** Types one text after another, for as long as `goesOn` says so to the number of texts typed. */
async function typeWhile(contents, texts, goesOn) {
  await contents.executeJavaScript(`(${watchKeys})()`);
  const before = cpuUsed(contents);
  let presses = 0;
  // The pauses differ, so that the keys fall on all moments of a frame.
  const pause = () => sleep(PAUSE_MS + ((presses * 7) % FRAME_MS));
  for (let count = 0; await goesOn(count); count++) {
    await contents.executeJavaScript(
      `{ const box = document.querySelector('#search-box'); box.value = ''; box.dispatchEvent(new Event('input', { bubbles: true })); }`,
    );
    await pause();
    for (const keyCode of texts[count % texts.length]) {
      for (const type of ['keyDown', 'char', 'keyUp']) contents.sendInputEvent({ type, keyCode });
      presses++;
      await pause();
    }
  }
  const after = cpuUsed(contents);
  return {
    keys: await contents.executeJavaScript('Promise.all(window.keys)'),
    presses,
    cpu: { window: after.window - before.window, all: after.all - before.all },
  };
}

module.exports = { typeWhile };
