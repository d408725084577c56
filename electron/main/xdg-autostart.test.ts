import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/cleanup';
import { XdgAutostart } from './xdg-autostart';

function inScratchHome() {
  const folder = scratchFolder();
  const path = join(folder, 'autostart', 'org.kartei.app.desktop');
  const itemFor = (program: string) => new XdgAutostart(program, ['--hidden'], { XDG_CONFIG_HOME: folder });
  return {
    folder,
    path,
    itemFor,
    line: (key: string) => new RegExp(`^${key}=(.*)`, 'm').exec(readFileSync(path, 'utf8'))![1],
  };
}

test('a path with spaces, quotes and placeholders stays one argument on one line', async () => {
  const { itemFor, line } = inScratchHome();
  await itemFor('/home/a b/"$x"\\%u\n.AppImage').set(true);
  expect(line('Exec')).toBe(String.raw`"/home/a b/\\"\\$x\\"\\\\%%u\n.AppImage" --hidden`);
  expect(line('TryExec')).toBe(String.raw`/home/a b/"$x"\\%u\n.AppImage`);
});

test.each(['Hidden=true', 'X-GNOME-Autostart-enabled=false'])(
  'an entry with %s is off, and stays off',
  async (added) => {
    const { path, itemFor } = inScratchHome();
    await itemFor('/old').set(true);
    appendFileSync(path, `${added}\n`);
    await itemFor('/new').followProgram();
    expect(await itemFor('/new').isOn()).toBe(false);
  },
);

test('an entry follows a newer AppImage, and none is made unasked', async () => {
  const { path, itemFor, line } = inScratchHome();
  await itemFor('/old').followProgram();
  expect(existsSync(path)).toBe(false);
  await itemFor('/old').set(true);
  await itemFor('/new').followProgram();
  expect(line('Exec')).toBe('/new --hidden');
});

test('an entry that cannot be written is reported with its path', async () => {
  const { folder, path, itemFor } = inScratchHome();
  writeFileSync(join(folder, 'autostart'), '');
  await expect(itemFor('/app').set(true)).rejects.toMatchObject({ code: 'login-item-refused', detail: path });
});
