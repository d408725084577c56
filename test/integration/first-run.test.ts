import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { appArmorRemedy } from '../../build/apparmor';
import { ROOT } from '../../build/places';
import { CAMPUS_HOST, listen, serveTls, startProxy } from '../support/campus-network';
import { scratchFolder } from '../support/cleanup';
import { commandIn, startProcess } from '../support/command';
import { serve, startStudip } from '../support/studip';

const LINUX = process.platform === 'linux';

test.runIf(LINUX)('without a display the demo does the main job in the terminal, with nothing but Node', async () => {
  const env = { DISPLAY: undefined, WAYLAND_DISPLAY: undefined, DBUS_SESSION_BUS_ADDRESS: undefined, PATH: '' };
  const { code, out, err } = await startProcess(process.execPath, [join(ROOT, 'build', 'run.mjs'), 'demo'], { env });
  expect([code, err]).toEqual([0, '']);
  const [, ...steps] = out.split('$ npm run -s kartei -- ');
  expect(steps).toEqual([
    expect.stringMatching(/^--demo search .*Lindholm.*Nordhafen/s),
    expect.stringMatching(/^--demo show .*phone/s),
    expect.stringMatching(/^--demo memberships .*Institut für/s),
    expect.stringMatching(/^--demo delete .*Nobody was deleted/s),
  ]);
  const [line, ...shown] = steps[2].split('\n');
  expect(shown.join('\n')).toContain((await commandIn()(line.split(' '))).out.trim());
});

describe.runIf(LINUX)('downloading Electron', () => {
  const archive = zipSync({ electron: strToU8('the program') });
  const mirror = (_, response) => response.end(archive);

  /** Runs Electron's own installer in a copy of its package that expects the small archive above. */
  async function download(variables: NodeJS.ProcessEnv, folder = scratchFolder()) {
    for (const name of ['install.js', 'package.json'])
      copyFileSync(join(ROOT, 'node_modules', 'electron', name), join(folder, name));
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
    const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const checksum = createHash('sha256').update(archive).digest('hex');
    writeFileSync(
      join(folder, 'checksums.json'),
      JSON.stringify({ [`electron-v${version}-linux-${process.arch}.zip`]: checksum }),
    );
    const inherited = Object.keys(process.env).filter((name) => /proxy|electron/i.test(name));
    const env = {
      ...Object.fromEntries(inherited.map((name) => [name, undefined])),
      electron_config_cache: join(folder, 'cache'),
      ...variables,
    };
    const script = `const { officialElectron } = await import('${pathToFileURL(join(ROOT, 'build', 'electron-download.ts'))}');
      console.log(await officialElectron(process.argv[1]) ?? '');`;
    const args = ['--import', 'tsx', '--input-type=module', '--eval', script, folder];
    const { out, err } = await startProcess(process.execPath, args, { env, cwd: ROOT });
    return { program: out.trim() ? readFileSync(out.trim(), 'utf8') : null, err };
  }

  async function behindProxy() {
    const { port, caFile } = await serveTls(mirror);
    const { host } = await startProxy('me:secret', port);
    return { host, env: { ELECTRON_MIRROR: `https://${CAMPUS_HOST}:${port}/`, NODE_EXTRA_CA_CERTS: caFile } };
  }

  test.each(['HTTPS_PROXY', 'npm_config_https_proxy'])('goes through the proxy in %s', async (name) => {
    const { host, env } = await behindProxy();
    expect((await download({ ...env, [name]: `http://me:secret@${host}` })).program).toBe('the program');
  });

  test('leaves out the proxy for a mirror in NO_PROXY', async () => {
    const { host } = await behindProxy();
    const env = { ELECTRON_MIRROR: `${await serve(mirror)}/`, HTTPS_PROXY: host, NO_PROXY: '127.0.0.1' };
    expect((await download(env)).program).toBe('the program');
  });

  test('names a refusal of the proxy, but not the password', async () => {
    const { host, env } = await behindProxy();
    const { program, err } = await download({ ...env, HTTPS_PROXY: `http://me:mistyped@${host}` });
    expect([program, err]).toEqual([null, expect.stringMatching(new RegExp(`${host}.*407`))]);
    expect(err).not.toContain('mistyped');
  });

  test('names the cause of a failure in one line', async () => {
    const stopped = await startStudip();
    await stopped.stop();
    const causes = {
      ECONNREFUSED: stopped.site,
      'HTTP 404': await serve((_, response) => response.writeHead(404).end()),
      certificate: (await serveTls(mirror)).site,
      'other side closed': await serve((request, response) => response.write('PK', () => request.socket.end())),
    };
    for (const [cause, site] of Object.entries(causes)) {
      const { program, err } = await download({ ELECTRON_MIRROR: `${site}/` });
      expect([program, err.trim().split('\n').at(-1)]).toEqual([null, expect.stringMatching(`failed .*${cause}`)]);
    }
  });

  test('gives up on a route that swallows the connection, with a proxy or without', async () => {
    const silent = `127.0.0.1:${await listen(createServer((socket) => socket.on('error', () => undefined)))}`;
    const results = await Promise.all([
      download({ ELECTRON_MIRROR: `https://${silent}/` }),
      download({ ELECTRON_MIRROR: `https://${CAMPUS_HOST}/`, HTTPS_PROXY: silent }),
    ]);
    expect(results).toEqual(Array(2).fill({ program: null, err: expect.stringContaining('Timeout') }));
  });
});

test.runIf(LINUX)('the remedy for AppArmor is named only where it restricts and the helper lacks its rights', () => {
  const folder = scratchFolder();
  const [executable, helper, setting] = ['electron', 'chrome-sandbox', 'setting'].map((name) => join(folder, name));
  writeFileSync(helper, '');
  expect(appArmorRemedy(executable, setting)).toBeNull();
  writeFileSync(setting, '0\n');
  expect(appArmorRemedy(executable, setting)).toBeNull();
  writeFileSync(setting, '1\n');
  expect(appArmorRemedy(executable, setting)).toContain(`sudo chown root:root '${helper}' && sudo chmod 4755`);
  chmodSync(helper, 0o4755);
  expect(appArmorRemedy(executable, setting) === null).toBe(process.getuid!() === 0);
});
