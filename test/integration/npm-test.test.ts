import { describe, expect, test } from 'vitest';
import { scratchClone } from '../support/scratch-clone';

const PASSING = `test('passes', () => {});`;

/** A clone whose only tests are one that passes in each runner, and these. */
async function cloneWith({ unit = '', e2e = '', hasElectron = true }) {
  const clone = await scratchClone();
  clone.write('test/a.test.ts', `import { describe, test } from 'vitest'; ${PASSING} ${unit}`);
  clone.write('test/e2e/a.spec.ts', `import { test } from '@playwright/test'; ${PASSING} ${e2e}`);
  if (hasElectron) clone.addElectron();
  return async (...args: string[]) => {
    const { code, out } = await clone.run(['test', ...args]);
    return { code, out, summary: out.trim().split('\n').at(-1) };
  };
}

describe.runIf(process.platform === 'linux')('npm test', () => {
  test('passes with --no-skips if every test ran', async () => {
    const npmTest = await cloneWith({});
    expect(await npmTest('--no-skips')).toMatchObject({ code: 0, summary: '2 passed, 0 failed, 0 skipped' });
  });

  test.each([
    ['unit', `test.skip('a', () => {}); test.todo('b'); describe.runIf(false)('c', () => { test('d', () => {}); });`],
    ['e2e', `test.skip('a', () => {}); test.fixme('b', () => {}); test('c', () => test.skip());`],
  ])('counts the skipped tests of %s, and fails for them with --no-skips', async (part, tests) => {
    const npmTest = await cloneWith({ [part]: tests });
    const summary = '1 passed, 0 failed, 3 skipped';
    expect(await npmTest(part)).toMatchObject({ code: 0, summary });
    expect(await npmTest(part, '--no-skips')).toMatchObject({ code: 1, summary });
  });

  test.each(['unit', 'e2e'])('fails with --no-skips if test.only leaves tests of %s out', async (part) => {
    const npmTest = await cloneWith({ [part]: `test.only('alone', () => {});` });
    expect((await npmTest(part, '--no-skips')).code).toBe(1);
  });

  test('fails for a failing test, and for a file that does not load', async () => {
    const npmTest = await cloneWith({ unit: 'throw new Error();', e2e: `test('a', () => { throw new Error(); });` });
    expect(await npmTest()).toMatchObject({ code: 1, summary: '1 passed, 2 failed, 0 skipped' });
  });

  test('runs the rest without any Electron, and says what it left out and why', async () => {
    const npmTest = await cloneWith({ hasElectron: false });
    const summary = '1 passed, 0 failed, 0 skipped; left out: e2e';
    const out = expect.stringMatching(/Left out: the end-to-end tests\. Electron could not be downloaded.*micromamba/s);
    expect(await npmTest()).toEqual({ code: 0, out, summary });
    expect(await npmTest('--no-skips')).toEqual({ code: 1, out, summary });
    expect(await npmTest('e2e')).toMatchObject({ code: 1, out });
  });

  test('keeps the user’s proxy, policy and locale from the tests', async () => {
    const clone = await scratchClone();
    const print = `console.log(JSON.stringify(['https_proxy', 'KARTEI_POLICY', 'LC_ALL'].map((name) => process.env[name])))`;
    clone.write('test/a.test.ts', `import { test } from 'vitest'; test('prints', () => ${print});`);
    const variables = { https_proxy: 'http://127.0.0.1:1', KARTEI_POLICY: 'policy.json', LC_ALL: 'xx_XX.UTF-8' };
    expect((await clone.run(['test', 'unit'], variables)).out).toContain('[null,null,"C.UTF-8"]');
  });

  test('names the programs that it lacks, also where there is no apt', async () => {
    const { code, out } = await (await scratchClone({ programs: ['sh'] })).run(['test', 'unit']);
    expect([code, out]).toEqual([1, expect.stringContaining('Install dbus-run-session and gnome-keyring-daemon.')]);
  });
});
