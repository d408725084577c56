import { createHash } from 'node:crypto';
import { chmodSync, copyFileSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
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
import { scratchClone, withoutDownloadSettings } from '../support/scratch-clone';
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

describe.runIf(LINUX)('without the official Electron', () => {
  test('and without micromamba the demo runs in the terminal, and says what the window lacks', async () => {
    const { code, out, err } = await (await scratchClone()).run(['demo']);
    expect([code, out]).toEqual([0, expect.stringMatching(/^Electron is not at hand.*Lindholm.*Nobody was deleted/s)]);
    expect(err).toMatch(/No window was opened.*HTTPS_PROXY.*certificate.*micromamba, which is not installed/s);
  });

  test('the app with the user’s own accounts does not fall back unasked', async () => {
    const { code, err } = await (await scratchClone()).run(['start']);
    expect([code, err]).toEqual([1, expect.stringContaining('add "-- --test-runtime"')]);
  });

  test('a package from conda-forge with another checksum is not kept', async () => {
    const clone = await scratchClone();
    clone.addProgram(
      'micromamba',
      `if [ "$1" = search ]; then echo '{"result": {"pkgs": [{"url": "file:///a.conda", "fn": "a.conda"}]}}'
       else echo altered > "$MAMBA_ROOT_PREFIX/a.conda"; fi`,
    );
    const { code, err } = await clone.run(['start', '--test-runtime']);
    expect([code, err]).toEqual([1, expect.stringContaining('Electron 41.1.0 does not match its checksum.')]);
    expect(readdirSync(join(clone.cache, 'kartei'))).toEqual([]);
  });

  test('a micromamba that cannot reach conda-forge leaves the demo in the terminal', async () => {
    const clone = await scratchClone();
    clone.addProgram('micromamba', 'exit 1');
    const { code, out, err } = await clone.run(['demo']);
    expect([code, out]).toEqual([0, expect.stringContaining('Lindholm')]);
    expect(err).toContain('micromamba could not get Electron 41.1.0');
  });
});

describe.runIf(LINUX)('downloading Electron', () => {
  const archive = zipSync({ electron: strToU8('the program') });
  const mirror = (_, response) => response.end(archive);

  /** A copy of the `electron` package whose installer expects the small archive above. */
  function electronPackage() {
    const folder = scratchFolder();
    for (const name of ['install.js', 'package.json'])
      copyFileSync(join(ROOT, 'node_modules', 'electron', name), join(folder, name));
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
    const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const checksum = createHash('sha256').update(archive).digest('hex');
    writeFileSync(
      join(folder, 'checksums.json'),
      JSON.stringify({ [`electron-v${version}-linux-${process.arch}.zip`]: checksum }),
    );
    return folder;
  }

  /** Runs Electron's own installer. With `npmrc` that happens in an npm script, which gets these settings from npm. */
  async function download(variables: NodeJS.ProcessEnv, npmrc?: string) {
    const folder = electronPackage();
    const env = { ...withoutDownloadSettings(), electron_config_cache: join(folder, 'cache'), ...variables };
    const source = JSON.stringify(pathToFileURL(join(ROOT, 'build', 'electron-download.ts')));
    writeFileSync(
      join(folder, 'download.mjs'),
      `const { officialElectron } = await import(${source});
       console.log(await officialElectron(process.cwd()) ?? '');`,
    );
    const args = ['--import', 'tsx', 'download.mjs'];
    if (npmrc) {
      const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const scripts = { download: `node ${args.join(' ')}` };
      writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts }));
      writeFileSync(join(folder, '.npmrc'), `update-notifier=false\n${npmrc}`);
    }
    const { out, err } = await (npmrc
      ? startProcess('npm', ['run', '--silent', 'download'], { env, cwd: folder })
      : startProcess(process.execPath, args, { env, cwd: folder }));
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

  describe('behind a proxy that inspects TLS', () => {
    /** Such a proxy answers for the mirror, with a certificate from an authority of its own. */
    async function inspectingProxy() {
      const { port, caFile } = await serveTls(mirror);
      const { host } = await startProxy('me:secret', port);
      const env = { ELECTRON_MIRROR: `https://${CAMPUS_HOST}:${port}/`, HTTPS_PROXY: `http://me:secret@${host}` };
      return { caFile, env };
    }

    test('trusts the file in npm’s cafile setting', async () => {
      const { caFile, env } = await inspectingProxy();
      expect((await download(env, `cafile=${caFile}`)).program).toBe('the program');
    });

    test('trusts the certificates in npm’s ca setting', async () => {
      const { caFile, env } = await inspectingProxy();
      const npmrc = `ca[]=${JSON.stringify(readFileSync(caFile, 'utf8'))}`;
      expect((await download(env, npmrc)).program).toBe('the program');
    });

    test('trusts the system’s authorities, also beside other settings', async () => {
      const { caFile, env } = await inspectingProxy();
      const other = (await serveTls(mirror)).caFile;
      const variables = { ...env, SSL_CERT_FILE: caFile, NODE_EXTRA_CA_CERTS: other };
      expect((await download(variables, `cafile=${other}`)).program).toBe('the program');
    });

    test('refuses an authority that nothing names, and says where to name it', async () => {
      const { env } = await inspectingProxy();
      const { program, err } = await download(env, `cafile=${join(scratchFolder(), 'gone.pem')}`);
      expect([program, err]).toEqual([null, expect.stringMatching(/certificate.*npm config set cafile/)]);
    });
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
  const executable = join(folder, 'electron');
  const helper = join(folder, 'chrome-sandbox');
  const setting = join(folder, 'setting');
  writeFileSync(helper, '');
  expect(appArmorRemedy(executable, setting)).toBeNull();
  writeFileSync(setting, '0\n');
  expect(appArmorRemedy(executable, setting)).toBeNull();
  writeFileSync(setting, '1\n');
  expect(appArmorRemedy(executable, setting)).toContain(`sudo chown root:root '${helper}' && sudo chmod 4755`);
  chmodSync(helper, 0o4755);
  expect(appArmorRemedy(executable, setting) === null).toBe(process.getuid!() === 0);
});
