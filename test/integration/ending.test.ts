import { execFileSync, spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { later, scratchFolder } from '../support/cleanup';
import { COMMAND, commandIn, startProcess } from '../support/command';
import { readyToDelete } from '../support/deleting';

async function withList() {
  const session = await readyToDelete();
  const { kartei, leavers } = session;
  await kartei.close();
  const [list, out] = ['leavers.csv', 'outcome.csv'].map((name) => join(scratchFolder(), name));
  writeFileSync(list, ['Username', ...leavers.map(({ username }) => username)].join('\n'));
  const args = ['delete', '--list', list, '--yes', '--expect', '3', '--out', out];
  const walFiles = () => readdirSync(kartei.home, { recursive: true }).filter((name) => String(name).endsWith('-wal'));
  const expectOrderlyEnd = () => {
    expect(readFileSync(out, 'utf8')).toMatch(/leaver-a.*Deleted[^]*leaver-b.*Deleted[^]*leaver-c.*Not started/);
    expect([session.studip.deletes().length, walFiles()]).toEqual([2, []]);
  };
  return { ...session, args, out, walFiles, expectOrderlyEnd };
}

describe.runIf(process.platform === 'linux')('a run', () => {
  test.each([['SIGINT'], ['SIGTERM'], ['SIGHUP', 'SIGHUP']] as NodeJS.Signals[][])(
    'that gets %s finishes the current person and writes its results',
    async (...signals) => {
      const { kartei, args, onSecondDelete, expectOrderlyEnd } = await withList();
      onSecondDelete(async ({ pass }) => {
        for (const signal of signals) await sleep(100, run.child.kill(signal));
        await pass();
      });
      const run = commandIn(kartei.home)(args);
      expect((await run).code).toBe(1);
      expectOrderlyEnd();
    },
  );

  test('whose terminal is closed does the same', async () => {
    const { kartei, args, out, walFiles, onSecondDelete, expectOrderlyEnd } = await withList();
    onSecondDelete(({ pass }) => sleep(300, terminal.kill('SIGKILL')).then(() => pass()));
    const line = [process.execPath, COMMAND, ...args].map((word) => `'${word}'`).join(' ');
    const terminal = spawn('script', ['-qc', line, '/dev/null'], { env: { ...process.env, KARTEI_HOME: kartei.home } });
    later(() => terminal.kill('SIGKILL'));
    await expect.poll(() => existsSync(out) && !walFiles().length, { timeout: 30_000 }).toBe(true);
    expectOrderlyEnd();
  });
});

test.runIf(process.platform === 'linux')('a read-only data folder is named as the cause', async () => {
  const { kartei, studip, args } = await withList();
  await commandIn(kartei.home)(['delete', 'user', '--yes']);
  execFileSync('chmod', ['-R', 'a-w', kartei.home]);
  later(() => execFileSync('chmod', ['-R', 'u+w', kartei.home]));
  // Permissions bind root only without this capability.
  const [program, ...start] = [
    ...(process.getuid!() ? [] : ['setpriv', '--bounding-set=-dac_override']),
    process.execPath,
    COMMAND,
  ];
  const calls = [['journal'], ['search', 'meier'], ['sync'], ['cleanup', 'list'], ['accounts', 'wipe', 'Uni'], args];
  for (const call of [...calls, ['protect', 'tutor', '--reason', 'Emeritus']]) {
    const { code, err } = await startProcess(program, [...start, ...call], { env: { KARTEI_HOME: kartei.home } });
    expect([code, err], call.join(' ')).toEqual([
      1,
      expect.stringContaining(`write to its data folder (${kartei.home}`),
    ]);
  }
  expect(studip.deletes()).toHaveLength(1);
});
